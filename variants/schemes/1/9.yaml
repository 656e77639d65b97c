beam: {L: 0, A: L + b, B: A + l2, E: B + c, F: E + l1, C: F + a}
hinges: [E, F]
supports: {A: roller, B: roller, C: fixed}
loads:
  - {member: L-B, qy: -q}
  - {member: E-F, at: l1/3, fy: -P}
  - {member: E-F, at: 2*l1/3, m: -M}
sections:
  "1": {member: A-B, at: l2/4}
  "2": {member: A-B, at: 3*l2/4}
  "3": {member: E-F, at: l1/2}
  "4": {member: F-C, at: a/2}
