# A motor on the arm of a clamped post. Run: strucmech analyze vibration.yaml --method vibration
params: {Q: 15, P: 1}
nodes: {A: [0, 0], C: [0, 2], D: [2, 2]}
members: {A-C-D: {EI: 20000}}
supports: {A: fixed}
loads: [{node: D, fy: -Q}]
masses: {D: Q/9.81}
vibration: {node: D, fy: -P}
