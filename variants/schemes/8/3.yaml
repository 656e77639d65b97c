nodes: {A: [0, 0], C: [0, l], E: [l, l], F: [2*l, l], B: [2*l, 0], D: [3*l, l]}
members:
  A-C-E-F-D: {EI: EI}
  F-B: {EI: EI}
hinges: [E]
supports: {A: pin, B: pin}
loads:
  - {node: D, fy: -Q}
masses: {D: Q/9.81}
vibration: {node: D, fy: -P}
