nodes: {A: [0, 0], F: [0, h/2], C: [0, h], D: [l, h], G: [l, h/2], B: [l, 0]}
members:
  A-F-C: {EI: I1}
  C-D: {EI: I2}
  D-G-B: {EI: I1}
  F-G: {hinges: [F, G]}
supports: {A: pin, B: pin}
loads:
  - {node: C, fx: P1}
  - {member: C-D, at: l/2, fy: -P2}
  - {node: G, fx: -P3}
  - {member: C-D, qy: -q1}
  - {member: A-F, qx: q2}
  - {member: C-D, to: l/2, qy: -q3}
