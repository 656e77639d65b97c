nodes: {A: [0, 0], C: [0, h1], D: [l1, h1], B: [l1, h1 - h2], E: [l1 + l2/2, h1]}
members:
  A-C: {EI: I1}
  C-D: {EI: I2}
  D-E: {EI: I2}
  D-B: {EI: I1, hinges: [D]}
supports: {A: pin, B: fixed}
loads:
  - {node: E, fy: -P1}
  - {member: A-C, at: h1/2, fx: P2}
  - {node: C, fx: P3}
  - {member: C-D, qy: -q1}
  - {member: D-B, qx: -q2}
