beam: {A: 0, B: l, E: B + l/4, C: E + l/2}
hinges: [E]
supports: {A: pin, B: roller, C: roller}
loads:
  - {member: A-B, qy: -q}
  - {member: E-C, at: l/4, fy: -P}
sections:
  "1": {member: A-B, at: l/4}
  "2": {member: B-E, at: l/4}
  "3": {member: E-C, at: l/4}
