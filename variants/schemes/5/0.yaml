beam: {A: 0, B: A + l1, C: B + l2, L: C + c}
supports: {A: fixed, B: roller, C: roller}
loads:
  - {member: A-B, qy: -q1}
  - {member: B-C, at: b, fy: -P1}
  - {member: B-L, qy: -q2}
  - {node: L, fy: -P2}
live: q_live
