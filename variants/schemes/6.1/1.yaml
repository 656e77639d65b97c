nodes: {A: [0, 0], C: [0, h1], B: [l1, h1], D: [-l2/2, h1]}
members:
  A-C: {EI: I1}
  D-C-B: {EI: I2}
supports: {A: fixed, B: roller}
loads:
  - {member: A-C, at: h1/2, fx: P1}
  - {node: D, fy: -P2}
  - {member: C-B, at: l1/2, fy: -P3}
  - {member: D-B, qy: -q1}
  - {member: A-C, qx: q2}
