nodes: {A: [0, 0], C: [0, h], D: [l, h], B: [l, 0]}
members:
  A-C: {EI: I1}
  C-D: {EI: I2}
  D-B: {EI: I1}
supports: {A: fixed, B: fixed}
loads:
  - {node: C, fx: P1}
  - {member: C-D, at: l/4, fy: -P2}
  - {member: D-B, at: h/2, fx: -P3}
  - {member: C-D, qy: -q1}
  - {member: A-C, qx: q2}
  - {member: C-D, from: l/2, qy: -q3}
