beam: {A: 0, E: A + l2/2, B: E + a, C: B + l1, F: C + b, D: F + l2, L: D + c}
hinges: [E, F]
supports: {A: roller, B: pin, C: roller, D: roller}
loads:
  - {member: A-E, at: l2/4, fy: -P}
  - {member: B-F, qy: -q}
  - {member: F-D, at: l2/2, m: -M}
  - {node: L, fy: -P}
sections:
  "1": {member: E-B, at: a/2}
  "2": {member: B-C, at: l1/4}
  "3": {member: B-C, at: 2*l1/3}
  "4": {member: F-D, at: 3*l2/4}
