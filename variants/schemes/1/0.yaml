beam: {L: 0, A: L + c, B: A + l1, E: B + a, C: E + l2, F: C + b, D: F + l2/2}
hinges: [E, F]
supports: {A: pin, B: roller, C: roller, D: roller}
loads:
  - {node: L, m: M}
  - {member: A-B, at: l1/2, fy: -P}
  - {member: E-F, qy: -q}
  - {member: F-D, at: l2/4, fy: -P}
sections:
  "1": {member: A-B, at: l1/4}
  "2": {member: A-B, at: 3*l1/4}
  "3": {member: E-C, at: l2/4}
  "4": {member: E-C, at: 2*l2/3}
