beam: {A: 0, B: A + l1, E: B + a, F: E + l2/2, C: F + b, D: C + l2, L: D + c}
hinges: [E, F]
supports: {A: pin, B: roller, C: roller, D: roller}
loads:
  - {node: A, m: -M}
  - {member: A-B, at: 2*l1/3, fy: -P}
  - {member: E-D, qy: -q}
  - {node: L, fy: -P}
sections:
  "1": {member: A-B, at: l1/3}
  "2": {member: B-E, at: a/2}
  "3": {member: E-F, at: l2/8}
  "4": {member: C-D, at: l2/3}
