nodes: {A: [0, 0], C: [0, 2*l], E: [l, 2*l], D: [l, 3*l/2]}
members:
  A-C: {EI: 2*EI}
  C-E-D: {EI: EI}
supports: {A: fixed}
loads:
  - {node: D, fy: -Q}
masses: {D: Q/9.81}
vibration: {node: D, fy: -P}
