# The three-hinged frame of the Mogilev manual (2025), figure 4.3, rebuilt from its equations.
nodes: {A: [0, 0], E: [0, 1], C: [0, 4], G: [-1.5, 4], K: [2, 4], D: [4, 4], L: [5, 4], B: [4, 0]}
members: [A-E-C, G-C-K-D-L, B-D]
hinges: [K]
supports: {A: pin, B: pin}
loads:
  - {node: G, fy: -5}
  - {node: E, m: -6}
  - {member: K-L, qy: -20}
