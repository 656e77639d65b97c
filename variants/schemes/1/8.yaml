beam: {A: 0, E: A + c, B: E + l2/2, F: B + b, G: F + l2/2, C: G + a, D: C + l1}
hinges: [E, F, G]
supports: {A: fixed, B: roller, C: roller, D: roller}
loads:
  - {member: E-B, qy: -q}
  - {member: F-G, at: l2/4, fy: -P}
  - {member: C-D, at: l1/2, m: M}
  - {member: C-D, qy: -q, from: l1/2}
sections:
  "1": {member: E-B, at: l2/8}
  "2": {member: G-C, at: a/2}
  "3": {member: C-D, at: l1/4}
  "4": {member: C-D, at: 3*l1/4}
