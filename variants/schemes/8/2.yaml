nodes: {A: [0, 0], C: [0, l], D: [l, l], B: [3*l, l]}
members:
  A-C: {EI: EI}
  C-D-B: {EI: 2*EI}
supports: {A: pin, B: roller}
loads:
  - {node: D, fy: -Q}
masses: {D: Q/9.81}
vibration: {node: D, fy: -P}
