nodes: {A: [0, 0], C: [0, h], D: [l, h], B: [l, 0]}
members:
  A-C: {EI: I1}
  C-D: {EI: I2}
  D-B: {EI: I1}
supports: {A: pin, B: roller}
loads:
  - {member: C-D, qy: -q}
  - {member: A-C, at: h/2, fx: P}
sections:
  "1": {node: C}
  "2": {member: D-B, at: h/2}
  "3": {node: B}
