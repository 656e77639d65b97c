nodes: {A: [0, 0], C: [0, h1], D: [l1, h1], B: [l1, h1 - h2], E: [-l2/2, h1]}
members:
  A-C: {EI: I1}
  E-C-D: {EI: I2}
  D-B: {EI: I1}
hinges: [D]
supports: {A: fixed, B: fixed}
loads:
  - {node: D, fx: -P1}
  - {node: E, fy: -P2}
  - {member: C-D, at: l1/2, fy: -P3}
  - {member: A-C, qx: q1}
  - {member: E-D, qy: -q2}
