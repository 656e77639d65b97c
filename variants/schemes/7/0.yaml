nodes: {A: [0, h1 - h2], C: [0, h1], D: [l1, h1], B: [l1, 0], E: [l1 + l2, h1]}
members:
  A-C: {EI: I1}
  C-D-E: {EI: I2}
  D-B: {EI: I1}
hinges: [C]
supports: {A: fixed, B: fixed, E: roller}
loads:
  - {node: C, fy: -alpha}
  - {node: D, fy: -1}
