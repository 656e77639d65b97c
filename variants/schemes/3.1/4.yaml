beam: {A: 0, C: l/2, B: C + l}
hinges: [C]
supports: {A: fixed, B: roller}
loads:
  - {member: C-B, qy: -q}
  - {member: A-C, at: l/4, fy: -P}
sections:
  "1": {member: A-C, at: l/4}
  "2": {member: C-B, at: l/4}
  "3": {member: C-B, at: l/2}
