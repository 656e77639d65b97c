nodes: {A: [0, 0], F: [0, h/3], C: [0, h], E: [l/2, h], D: [l, h], G: [l, h/3], B: [l, 0]}
members:
  A-F-C: {EI: I1}
  C-E-D: {EI: I2}
  D-G-B: {EI: I1}
  F-G: {hinges: [F, G]}
hinges: [E]
supports: {A: pin, B: roller}
loads:
  - {member: C-D, qy: -q}
  - {node: C, fx: P}
sections:
  "1": {node: C}
  "2": {node: D}
  "3": {node: B}
