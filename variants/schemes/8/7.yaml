nodes: {A: [0, 0], C: [0, l], E: [2*l, l], B: [2*l, 0], D: [5*l/2, l]}
members:
  A-C-E-D: {EI: EI}
  E-B: {EI: EI}
supports: {A: fixed, B: pin}
loads:
  - {node: D, fy: -Q}
masses: {D: Q/9.81}
vibration: {node: D, fy: -P}
