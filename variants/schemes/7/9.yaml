nodes: {A: [0, 0], C: [0, h1], E: [0, h1 + h2], B: [l1, h1], D: [l2, h1 + h2]}
members:
  A-C-E: {EI: I1}
  C-B: {EI: I2}
  E-D: {EI: I2}
supports: {A: fixed, B: pin, D: fixed}
loads:
  - {node: E, fy: -alpha}
  - {node: C, fy: -1}
