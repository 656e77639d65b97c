nodes: {A: [0, h1], C: [l1, h1], B: [l1, 0], D: [l1 + l2, h1]}
members:
  A-C-D: {EI: I2}
  B-C: {EI: I1}
supports: {A: roller, B: fixed, D: roller}
loads:
  - {node: A, fx: P1}
  - {member: A-C, at: l1/2, fy: -P2}
  - {member: B-C, at: h1/2, fx: -P3}
  - {member: C-D, qy: -q1}
  - {member: A-C, qy: -q2}
