nodes: {A: [0, 0], C: [0, h1], E: [0, h1 + h2], B: [l1, h1], D: [l2, h1 + h2]}
members:
  A-C-E: {EI: I1}
  C-B: {EI: I2}
  E-D: {EI: I2}
supports: {A: fixed, B: roller, D: pin}
loads:
  - {member: A-C, at: h1/2, fx: P1}
  - {member: C-B, at: l1/2, fy: -P2}
  - {member: C-E, qx: q1}
  - {member: E-D, qy: -q2}
