nodes: {A: [0, 0], C: [0, h], D: [l, h], B: [l, h/2], E: [-l/3, h]}
members:
  A-C: {EI: I1}
  E-C-D: {EI: I2}
  D-B: {EI: I1}
supports: {A: roller, B: pin}
loads:
  - {member: A-C, qx: q}
  - {node: E, fy: -P}
sections:
  "1": {node: A}
  "2": {node: E}
  "3": {node: D}
