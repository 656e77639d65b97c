beam: {A: 0, B: l/2, C: l}
supports: {A: fixed}
loads:
  - {member: A-B, qy: -q}
  - {node: C, fy: -P}
sections:
  "1": {node: B}
  "2": {member: B-C, at: l/4}
  "3": {node: C}
