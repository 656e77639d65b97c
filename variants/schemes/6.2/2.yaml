nodes: {A: [0, 0], C: [0, h1], D: [l1, h1], B: [l1, h1 - h2], E: [l1 + l2, h1]}
members:
  A-C: {EI: I1}
  C-D-E: {EI: I2}
  D-B: {EI: I1}
supports: {A: fixed, B: pin, E: roller}
loads:
  - {member: A-C, at: h1/2, fx: P1}
  - {node: C, fx: P2}
  - {member: C-D, qy: -q1}
  - {member: D-E, qy: -q2}
