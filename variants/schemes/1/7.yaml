beam: {A: 0, E: A + l2/2, B: E + b, F: B + l2, C: F + a, D: C + l1, L: D + c}
hinges: [E, F]
supports: {A: roller, B: roller, C: roller, D: pin}
loads:
  - {member: A-B, qy: -q}
  - {member: B-F, at: 2*l2/3, fy: -P}
  - {member: C-D, qy: -q}
  - {node: L, m: -M}
sections:
  "1": {member: A-E, at: l2/8}
  "2": {member: B-F, at: l2/3}
  "3": {member: C-D, at: l1/4}
  "4": {member: C-D, at: 3*l1/4}
