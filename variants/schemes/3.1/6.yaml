beam: {A: 0, C: l/2, B: l}
supports: {A: pin, B: roller}
loads:
  - {member: A-C, qy: -q}
  - {member: C-B, at: l/6, fy: -P}
sections:
  "1": {member: A-C, at: l/6}
  "2": {member: A-C, at: l/3}
  "3": {member: C-B, at: l/4}
