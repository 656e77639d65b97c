nodes: {A: [0, 0], C: [0, h], D: [l, h], B: [l, 0]}
members:
  A-C: {EI: I1}
  C-D: {EI: I2}
  D-B: {EI: I1}
supports: {A: fixed, B: pin}
loads:
  - {member: A-C, at: h/2, fx: P1}
  - {member: C-D, at: l/2, fy: -P2}
  - {node: D, fx: -P3}
  - {member: A-C, qx: q1}
  - {member: C-D, qy: -q2}
  - {member: D-B, qx: -q3}
