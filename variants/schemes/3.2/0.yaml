nodes: {A: [0, 0], C: [l/2, h], D: [3*l/2, h], B: [3*l/2, 0]}
members:
  A-C: {EI: I1}
  C-D: {EI: I2}
  D-B: {EI: I1}
supports: {A: pin, B: roller}
loads:
  - {member: C-D, qy: -q}
  - {node: B, fx: P}
sections:
  "1": {node: C}
  "2": {node: D}
  "3": {node: B}
