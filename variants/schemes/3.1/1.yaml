beam: {A: 0, B: l, C: B + l/4}
supports: {A: pin, B: roller}
loads:
  - {member: A-B, qy: -q}
  - {node: C, fy: -P}
sections:
  "1": {member: A-B, at: l/4}
  "2": {member: A-B, at: 3*l/4}
  "3": {node: C}
