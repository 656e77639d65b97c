nodes: {A: [0, 0], C: [0, h], D: [l, h], B: [l, h/2], E: [-l/4, h]}
members:
  A-C: {EI: I1}
  E-C-D: {EI: I2}
  D-B: {EI: I1}
supports: {A: pin, B: fixed}
loads:
  - {node: E, fy: -P1}
  - {member: A-C, at: h/2, fx: P2}
  - {member: C-D, at: l/2, fy: -P3}
  - {member: C-D, qy: -q1}
  - {member: E-D, qy: -q2}
  - {member: A-C, qx: q3}
