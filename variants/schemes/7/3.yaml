nodes: {A: [0, 0], C: [0, h1], D: [l1, h1], B: [l1, 0], E: [-l2, h1]}
members:
  A-C: {EI: I1}
  E-C-D: {EI: I2}
  D-B: {EI: I1}
hinges: [D]
supports: {A: fixed, B: pin, E: roller}
loads:
  - {node: C, fy: -alpha}
  - {node: D, fy: -1}
