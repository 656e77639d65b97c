nodes: {A: [0, 0], C: [0, h], D: [-l/2, h], E: [l, h], F: [l, 2*h/3]}
members:
  A-C: {EI: I1}
  D-C-E: {EI: I2}
  E-F: {EI: I1}
supports: {A: fixed}
loads:
  - {member: C-E, qy: -q}
  - {node: D, fy: -P}
sections:
  "1": {node: D}
  "2": {node: E}
  "3": {node: F}
