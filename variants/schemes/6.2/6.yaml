nodes: {A: [0, 0], C: [l2/3, h1], D: [l2/3 + l1, h1], B: [l2/3 + l1, h1 - h2]}
members:
  A-C: {EI: I1}
  C-D: {EI: I2}
  D-B: {EI: I1}
supports: {A: fixed, B: pin}
loads:
  - {node: C, fx: P1}
  - {member: C-D, at: l1/2, fy: -P2}
  - {member: D-B, qx: -q1}
  - {member: C-D, qy: -q2}
