nodes: {A: [0, 0], C: [0, h], D: [l, h], B: [l, 0]}
members:
  A-C: {EI: I1}
  C-D: {EI: I2}
  D-B: {EI: I1}
  A-B: {EI: I2}
supports: {A: pin, B: roller}
loads:
  - {member: C-D, at: l/2, fy: -P1}
  - {node: C, fx: P2}
  - {member: C-D, at: l/4, fy: -P3}
  - {member: A-C, qx: q1}
  - {member: C-D, qy: -q2}
  - {member: D-B, qx: -q3}
