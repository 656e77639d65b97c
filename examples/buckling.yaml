# A clamped portal with a leaning prop. Run: strucmech analyze buckling.yaml --method stability
nodes: {A: [0, 0], C: [0, 4], D: [6, 4], B: [6, 0], E: [10, 4], F: [10, 0]}
members: {A-C: {}, C-D-E: {EI: 2}, D-B: {}, E-F: {}}
hinges: [E]
supports: {A: fixed, B: fixed, F: pin}
loads:
  - {node: C, fy: -1}
  - {node: D, fy: -2}
  - {node: E, fy: -1}
