nodes: {A: [0, 0], C: [l, 0], B: [3*l, 0], D: [l, l]}
members:
  A-C-B: {EI: 2*EI}
  C-D: {EI: EI}
supports: {A: pin, B: roller}
loads:
  - {node: D, fy: -Q}
masses: {D: Q/9.81}
vibration: {node: D, fy: -P}
