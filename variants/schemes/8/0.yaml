nodes: {A: [0, 0], C: [0, l], D: [l, l], E: [2*l, l], B: [2*l, -l/2]}
members:
  A-C-D-E-B: {EI: EI}
hinges: [E]
supports: {A: pin, B: fixed}
loads:
  - {node: D, fy: -Q}
masses: {D: Q/9.81}
vibration: {node: D, fy: -P}
