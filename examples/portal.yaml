# A clamped portal with a pitched roof, under wind and snow.
params: {l: 8, h: 4, q: 10}
nodes: {A: [0, 0], C: [0, h], D: [l/2, h + 1.5], E: [l, h], B: [l, 0]}
members: {A-C: {}, C-D-E: {EI: 2}, E-B: {}}
supports: {A: fixed, B: pin}
loads:
  - {member: C-D-E, qy: -q, per: projection}
  - {member: A-C, qx: [4, 0]}
  - {node: E, m: 12}
  - {member: E-B, at: h/2, fx: -5}
