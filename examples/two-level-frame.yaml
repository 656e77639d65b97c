# The three-hinged frame of the Mogilev manual (2025), figure 4.4, rebuilt from its equations.
nodes: {A: [0, 0], C: [0, 3], D: [0, 5], H: [2, 5], E: [4, 5], B: [4, 3]}
members: [A-C-D-H-E, B-E]
hinges: [H]
supports: {A: pin, B: pin}
loads:
  - {node: C, fx: 15}
  - {node: D, m: -6}
  - {member: H-E, qy: -10}
