nodes: {A: [0, h1], C: [l1, h1], B: [l1, 0], D: [l1 + l2, h1], E: [l1 + l2, 0]}
members:
  A-C-D: {EI: I2}
  B-C: {EI: I1}
  D-E: {EI: I1}
hinges: [D]
supports: {A: roller, B: fixed, E: fixed}
loads:
  - {member: A-C, at: l1/2, fy: -P1}
  - {node: D, fx: -P2}
  - {member: C-D, at: l2/2, fy: -P3}
  - {member: D-E, qx: -q1}
  - {member: C-D, qy: -q2}
