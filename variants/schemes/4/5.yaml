nodes: {A: [0, 0], C: [0, h], E: [l/2, h], D: [l, h], B: [l, 0]}
members:
  A-C: {EI: I1}
  C-E-D: {EI: I2}
  D-B: {EI: I1}
hinges: [E]
supports: {A: fixed, B: fixed}
loads:
  - {node: E, fy: -P1}
  - {node: C, fx: P2}
  - {member: D-B, at: h/2, fx: -P3}
  - {member: C-E, qy: -q1}
  - {member: A-C, qx: q2}
  - {member: C-D, qy: -q3}
