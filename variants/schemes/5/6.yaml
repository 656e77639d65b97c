beam: {G: 0, A: G + c, B: A + l1, C: B + l2, D: C + l3}
supports: {A: roller, B: roller, C: roller, D: fixed}
loads:
  - {node: G, fy: -P1}
  - {member: A-B, qy: -q1}
  - {member: B-C, qy: -q2}
  - {member: C-D, at: b, fy: -P2}
live: q_live
