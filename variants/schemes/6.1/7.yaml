nodes: {A: [0, h1], C: [l1, h1], B: [l1, 0], D: [l1 + l2, h1], E: [l1, h1 + h2]}
members:
  A-C-D: {EI: I2}
  B-C-E: {EI: I1}
supports: {A: roller, B: fixed, D: roller, E: pin}
loads:
  - {member: B-C, at: h1/2, fx: P1}
  - {member: C-D, at: l2/2, fy: -P2}
  - {node: A, fx: P3}
  - {member: A-C, qy: -q1}
  - {member: C-E, qx: q2}
