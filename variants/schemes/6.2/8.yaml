nodes: {A: [0, 0], C: [0, h1], D: [l1, h1], B: [l1, 0], E: [l1, h1 + h2], F: [l1 + l2, h1]}
members:
  A-C: {EI: I1}
  C-D-F: {EI: I2}
  B-D-E: {EI: I1}
supports: {A: pin, B: fixed, F: roller}
loads:
  - {node: E, fx: -P1}
  - {member: C-D, at: l1/2, fy: -P2}
  - {member: D-E, qx: q1}
  - {member: C-D, qy: -q2}
