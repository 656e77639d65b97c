nodes: {A: [0, 0], C: [0, h], B: [l, h], D: [5*l/4, h]}
members:
  A-C: {EI: I1}
  C-B-D: {EI: I2}
supports: {A: pin, B: roller}
loads:
  - {member: A-C, qx: q}
  - {node: D, fy: -P}
sections:
  "1": {member: A-C, at: h/2}
  "2": {node: C}
  "3": {node: D}
