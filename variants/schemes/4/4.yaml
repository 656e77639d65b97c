nodes: {A: [0, h], C: [l, h], B: [l, 0], D: [2*l, h]}
members:
  A-C-D: {EI: I2}
  B-C: {EI: I1}
supports: {A: roller, B: fixed, D: roller}
loads:
  - {member: A-C, at: l/2, fy: -P1}
  - {member: C-D, at: l/2, fy: -P2}
  - {member: B-C, at: h/2, fx: P3}
  - {member: C-D, qy: -q1}
  - {member: B-C, qx: -q2}
  - {member: A-C, qy: -q3}
