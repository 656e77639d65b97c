nodes: {A: [0, 0], C: [0, h1], E: [0, h1 + h2], D: [l1, h1], B: [l1, 0], F: [l1 + l2, h1]}
members:
  A-C-E: {EI: I1}
  C-D-F: {EI: I2}
  D-B: {EI: I1}
supports: {A: fixed, B: pin, F: pin}
loads:
  - {node: D, fy: -alpha}
  - {node: E, fy: -1}
