nodes: {A: [0, h1], C: [l1, h1], B: [l1, 0], D: [l1 + l2, h1], E: [l1 + l2, h1 - h2], F: [l1 + 4*l2/3, h1]}
members:
  A-C-D-F: {EI: I2}
  B-C: {EI: I1}
  D-E: {EI: I1}
supports: {A: roller, B: pin, E: fixed}
loads:
  - {member: B-C, at: h1/2, fx: P1}
  - {node: F, fy: -P2}
  - {member: D-E, qx: -q1}
  - {member: A-D, qy: -q2}
