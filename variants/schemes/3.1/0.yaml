beam: {A: 0, B: l, C: B + l/3}
supports: {A: pin, B: roller}
loads:
  - {member: A-B, at: l/3, fy: -P}
  - {member: A-C, from: 2*l/3, qy: -q}
sections:
  "1": {member: A-B, at: l/3}
  "2": {member: A-B, at: 2*l/3}
  "3": {node: C}
