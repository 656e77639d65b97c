beam: {A: 0, B: A + l1, C: B + l2, L: C + c}
supports: {A: fixed, B: roller, C: roller}
loads:
  - {member: A-B, at: b, fy: -P1}
  - {member: B-C, qy: -q1}
  - {member: C-L, qy: -q2}
live: q_live
