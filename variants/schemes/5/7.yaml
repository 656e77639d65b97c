beam: {A: 0, B: A + l1, C: B + l2, D: C + l3}
supports: {A: pin, B: roller, C: roller, D: roller}
loads:
  - {member: A-B, at: b, fy: -P1}
  - {member: A-C, qy: -q1}
  - {member: C-D, qy: -q2}
  - {member: C-D, at: l3 - c, fy: -P2}
live: q_live
