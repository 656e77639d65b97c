# Five bars on four supports, from Kirsanov's handbook, chapter 1. Run with --method henneberg.
params: {a: 2, P: 1}
nodes: {O: [0, 0], A: [a, a], B: [2*a, 0], C: [3*a, a], G: [a, 0], H: [2*a, a]}
bars: [O-A-B-C, A-G, B-H]
supports: {O: pin, G: pin, H: pin, C: roller}
loads:
  - {node: C, fx: -P}
