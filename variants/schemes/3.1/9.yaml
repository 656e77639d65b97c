beam: {D: 0, A: l/4, E: A + l, B: E + l/2}
hinges: [E]
supports: {A: roller, B: fixed}
loads:
  - {node: D, fy: -P}
  - {member: A-E, qy: -q}
sections:
  "1": {node: D}
  "2": {member: A-E, at: l/4}
  "3": {member: E-B, at: 0}
