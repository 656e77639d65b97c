nodes: {A: [0, 0], C: [0, 3*l/2], D: [l, 3*l/2]}
members:
  A-C-D: {EI: EI}
supports: {A: fixed}
loads:
  - {node: D, fy: -Q}
masses: {D: Q/9.81}
vibration: {node: D, fy: -P}
