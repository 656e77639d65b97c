nodes: {A: [0, 0], C: [0, h], B: [l, h], D: [5*l/4, h]}
members:
  A-C: {EI: I1}
  C-B-D: {EI: I2}
supports: {A: fixed, B: pin}
loads:
  - {node: D, fy: -P1}
  - {member: C-B, at: l/2, fy: -P2}
  - {member: A-C, at: h/2, fx: P3}
  - {member: A-C, qx: q1}
  - {member: C-B, qy: -q2}
  - {member: C-D, qy: -q3}
