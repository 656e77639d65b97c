nodes: {A: [0, 0], C: [l/2, h], B: [3*l/2, h]}
members:
  A-C: {EI: I1}
  C-B: {EI: I2}
supports: {A: pin, B: fixed}
loads:
  - {member: C-B, at: l/2, fy: -P1}
  - {member: A-C, at: sqrt(l^2/4 + h^2)/2, fy: -P2}
  - {member: C-B, at: l/3, fy: -P3}
  - {member: A-C, qy: -q1, per: projection}
  - {member: C-B, qy: -q2}
  - {member: A-C, qx: q3, per: projection}
