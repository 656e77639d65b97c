beam: {C: 0, A: l/4, B: A + l, D: B + l/4}
supports: {A: pin, B: roller}
loads:
  - {node: C, fy: -P}
  - {member: A-D, qy: -q}
sections:
  "1": {node: C}
  "2": {member: A-B, at: l/4}
  "3": {node: D}
