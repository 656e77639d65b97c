nodes: {A: [0, 0], C: [0, h], E: [l/2, h], D: [l, h], B: [l, h/2]}
members:
  A-C: {EI: I1}
  C-E-D: {EI: I2}
  D-B: {EI: I1}
hinges: [E]
supports: {A: pin, B: pin}
loads:
  - {member: E-D, qy: -q}
  - {member: A-C, at: h/2, fx: P}
sections:
  "1": {member: A-C, at: h/2}
  "2": {node: C}
  "3": {node: D}
