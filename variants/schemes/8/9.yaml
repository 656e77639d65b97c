nodes: {A: [0, 0], B: [2*l, 0], C: [3*l, 0], D: [3*l, l]}
members:
  A-B-C-D: {EI: EI}
supports: {A: fixed, B: roller}
loads:
  - {node: D, fy: -Q}
masses: {D: Q/9.81}
vibration: {node: D, fy: -P}
