nodes: {A: [0, 0], C: [0, h1], D: [l1, h1], B: [l1, 0], E: [l1 + l2, h1], F: [l1 + l2, 0], G: [l1 + 3*l2/2, h1]}
members:
  A-C: {EI: I1}
  C-D-E-G: {EI: I2}
  D-B: {EI: I1}
  E-F: {EI: I1}
hinges: [E]
supports: {A: pin, B: fixed, F: pin, G: pin}
loads:
  - {node: C, fy: -alpha}
  - {node: E, fy: -1}
