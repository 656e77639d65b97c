beam: {G: 0, A: G + c, B: A + l1, C: B + l2, D: C + l3, L: D + c}
supports: {A: pin, B: roller, C: roller, D: roller}
loads:
  - {member: G-B, qy: -q1}
  - {member: B-C, at: b, fy: -P1}
  - {member: C-D, qy: -q2}
  - {node: L, fy: -P2}
live: q_live
