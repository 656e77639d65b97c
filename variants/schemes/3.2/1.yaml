nodes: {A: [0, 0], C: [0, h], D: [l, h], E: [l, h/2]}
members:
  A-C: {EI: I1}
  C-D: {EI: I2}
  D-E: {EI: I1}
supports: {A: fixed}
loads:
  - {member: C-D, qy: -q}
  - {node: E, fx: -P}
sections:
  "1": {node: C}
  "2": {node: D}
  "3": {node: E}
