beam: {A: 0, E: A + a, F: E + l2/2, B: F + b, C: B + l1, G: C + c, D: G + l2/2}
hinges: [E, F, G]
supports: {A: fixed, B: roller, C: roller, D: roller}
loads:
  - {member: A-F, qy: -q}
  - {member: B-C, at: l1/2, fy: -P}
  - {node: G, fy: -P}
  - {node: D, m: M}
sections:
  "1": {member: A-E, at: a/2}
  "2": {member: E-F, at: l2/8}
  "3": {member: B-C, at: l1/4}
  "4": {member: B-C, at: 3*l1/4}
