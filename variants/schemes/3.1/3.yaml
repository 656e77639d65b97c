beam: {C: 0, A: l/5, B: A + l}
supports: {A: pin, B: roller}
loads:
  - {member: C-A, qy: -q}
  - {member: A-B, at: l/2, fy: -P}
sections:
  "1": {node: C}
  "2": {member: A-B, at: l/4}
  "3": {member: A-B, at: 3*l/4}
