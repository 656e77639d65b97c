nodes: {A: [0, 0], C: [0, h], D: [l, h], B: [l, 0], E: [3*l/2, h]}
members:
  A-C: {EI: I1}
  C-D-E: {EI: I2}
  D-B: {EI: I1}
hinges: [C]
supports: {A: fixed, B: pin, E: roller}
loads:
  - {node: C, fx: P1}
  - {member: C-D, at: l/2, fy: -P2}
  - {member: D-E, at: l/4, fy: -P3}
  - {member: C-D, qy: -q1}
  - {member: A-C, qx: q2}
  - {member: C-E, qy: -q3}
