beam: {A: 0, B: A + l1, C: B + l2, D: C + l3, L: D + c}
supports: {A: pin, B: roller, C: roller, D: roller}
loads:
  - {member: A-B, at: b, fy: -P1}
  - {member: B-C, qy: -q1}
  - {member: C-L, qy: -q2}
live: q_live
