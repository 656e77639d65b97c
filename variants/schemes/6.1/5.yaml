nodes: {A: [0, 0], C: [0, h1], D: [l1, h1], B: [l1, 0], E: [l1 + l2/2, h1]}
members:
  A-C: {EI: I1}
  C-D-E: {EI: I2}
  D-B: {EI: I1}
hinges: [C]
supports: {A: fixed, B: fixed}
loads:
  - {member: C-D, at: l1/2, fy: -P1}
  - {node: C, fx: P2}
  - {node: E, fy: -P3}
  - {member: A-C, qx: q1}
  - {member: C-E, qy: -q2}
