beam: {L: 0, A: L + c, B: A + l1, E: B + a, C: E + l2, T: C + b}
hinges: [E]
supports: {A: pin, B: roller, C: roller}
loads:
  - {node: L, fy: -P}
  - {member: A-E, qy: -q}
  - {member: E-C, at: l2/2, fy: -P}
  - {node: T, m: -M}
sections:
  "1": {member: A-B, at: l1/4}
  "2": {member: A-B, at: 3*l1/4}
  "3": {member: B-E, at: a/2}
  "4": {member: E-C, at: l2/4}
