# A portal heated from inside, whose right foot has sunk by 1 cm. Walking from A to B, the inside is on the right.
nodes: {A: [0, 0], C: [0, 4], D: [6, 4], B: [6, 0]}
members: {A-C-D-B: {EI: 2e4}}
supports: {A: fixed, B: pin}
loads:
  - {member: A-C-D-B, t_left: -10, t_right: 30, depth: 0.4, alpha: 1.2e-5}
  - {node: B, uy: -0.01}
