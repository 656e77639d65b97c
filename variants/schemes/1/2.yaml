beam: {A: 0, E: A + 2*a, B: E + l1, F: B + b, C: F + l2, L: C + c}
hinges: [E, F]
supports: {A: fixed, B: roller, C: roller}
loads:
  - {member: E-B, at: l1/2, fy: -P}
  - {member: E-B, at: l1/4, m: M}
  - {member: F-L, qy: -q}
sections:
  "1": {member: A-E, at: a}
  "2": {member: E-B, at: 3*l1/4}
  "3": {member: B-F, at: b/2}
  "4": {member: F-C, at: l2/4}
