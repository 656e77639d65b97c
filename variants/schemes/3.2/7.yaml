nodes: {A: [0, 0], C: [0, h], E: [l/2, h], D: [3*l/2, h], B: [3*l/2, h/3]}
members:
  A-C: {EI: I1}
  C-E-D: {EI: I2}
  D-B: {EI: I1}
hinges: [E]
supports: {A: fixed, B: roller}
loads:
  - {member: E-D, qy: -q}
  - {node: B, fx: P}
sections:
  "1": {node: C}
  "2": {node: D}
  "3": {node: B}
