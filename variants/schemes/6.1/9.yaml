nodes: {A: [0, 0], C: [l2/2, h1], B: [l2/2 + l1, h1]}
members:
  A-C: {EI: I1}
  C-B: {EI: I2}
supports: {A: fixed, B: roller}
loads:
  - {node: C, fy: -P1}
  - {node: C, fx: P2}
  - {member: C-B, at: l1/2, fy: -P3}
  - {member: C-B, qy: -q1}
  - {member: A-C, qy: -q2, per: projection}
