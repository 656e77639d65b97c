nodes: {E: [0, h1], C: [l1, h1], A: [l1, 0], D: [l1 + l2, h1], B: [l1 + l2, 0]}
members:
  E-C-D: {EI: I2}
  A-C: {EI: I1}
  B-D: {EI: I1}
supports: {E: pin, A: fixed, B: pin}
loads:
  - {node: C, fy: -alpha}
  - {node: D, fy: -1}
