beam: {L: 0, A: L + b, E: A + l2, B: E + a, F: B + l1, C: F + 2*c}
hinges: [E, F]
supports: {A: roller, B: roller, C: fixed}
loads:
  - {node: L, m: M}
  - {member: A-E, at: l2/2, fy: -P}
  - {member: B-C, qy: -q}
sections:
  "1": {member: A-E, at: 3*l2/4}
  "2": {member: B-F, at: l1/4}
  "3": {member: B-F, at: 2*l1/3}
  "4": {member: F-C, at: c}
