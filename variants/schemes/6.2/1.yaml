nodes: {A: [0, 0], C: [0, h1], D: [l1, h1], B: [l1, h1 - h2], E: [l1 + l2/2, h1]}
members:
  A-C: {EI: I1}
  C-D-E: {EI: I2}
  D-B: {EI: I1}
supports: {A: fixed, B: fixed}
loads:
  - {node: C, fx: P1}
  - {node: E, fy: -P2}
  - {member: A-C, qx: q1}
  - {member: C-E, qy: -q2}
