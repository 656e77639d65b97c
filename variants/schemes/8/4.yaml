nodes: {A: [0, 0], C: [0, 3*l/2], D: [l, 3*l/2], E: [2*l, 3*l/2], B: [2*l, 0]}
members:
  A-C-D-E-B: {EI: EI}
supports: {A: pin, B: pin}
loads:
  - {node: D, fy: -Q}
masses: {D: Q/9.81}
vibration: {node: D, fy: -P}
