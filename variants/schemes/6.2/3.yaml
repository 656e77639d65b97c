nodes: {A: [0, h1], C: [l1, h1], B: [l1, 0], D: [l1 + l2, h1], E: [l1 + l2, h1 - h2]}
members:
  A-C-D: {EI: I2}
  B-C: {EI: I1}
  D-E: {EI: I1}
supports: {A: roller, B: fixed, E: fixed}
loads:
  - {node: D, fx: -P1}
  - {member: C-D, at: l2/2, fy: -P2}
  - {member: B-C, qx: q1}
  - {member: A-C, qy: -q2}
