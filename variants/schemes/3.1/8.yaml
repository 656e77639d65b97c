beam: {C: 0, B: l/3, A: l}
supports: {A: fixed}
loads:
  - {member: C-B, qy: -q}
  - {node: B, fy: -P}
sections:
  "1": {node: C}
  "2": {node: B}
  "3": {member: B-A, at: l/3}
