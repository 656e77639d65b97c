nodes: {A: [0, h2 - h1], C: [0, h2], D: [l1, h2], B: [l1, 0], E: [l1 + l2, h2]}
members:
  A-C: {EI: I1}
  C-D-E: {EI: I2}
  D-B: {EI: I1}
hinges: [C]
supports: {A: fixed, B: pin, E: roller}
loads:
  - {node: C, fx: P1}
  - {member: D-E, at: l2/2, fy: -P2}
  - {member: A-C, at: h1/2, fx: P3}
  - {member: C-D, qy: -q1}
  - {member: D-E, qy: -q2}
