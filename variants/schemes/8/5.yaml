nodes: {A: [0, 0], C: [0, l], D: [l, l], B: [2*l, l]}
members:
  A-C-D-B: {EI: EI}
supports: {A: fixed, B: roller}
loads:
  - {node: D, fy: -Q}
masses: {D: Q/9.81}
vibration: {node: D, fy: -P}
