nodes: {A: [0, 0], C: [0, h1], E: [0, h1 + h2], B: [l1, h1], D: [l2, h1 + h2], F: [l2, h1 + 3*h2/2]}
members:
  A-C: {EI: I1}
  C-E: {EI: I1, hinges: [E]}
  C-B: {EI: I2}
  E-D: {EI: I2}
  D-F: {EI: I1}
supports: {A: fixed, B: pin, F: fixed}
loads:
  - {member: C-B, at: l1/2, fy: -P1}
  - {node: E, fx: P2}
  - {member: E-D, qy: -q1}
  - {member: C-E, qx: q2}
