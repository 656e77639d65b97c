# Nine bars, three at every joint. Run with --method henneberg.
# A stand-in for the lost figure of Kirsanov's handbook, chapter 1, with the properties that its text gives.
params: {a: 2, c: 1, P: 1}
nodes: {A: [0, 0], B: [4, 0], C: [2, -c], L: [4, 3], K: [2, 3 + a], T: [0, 3]}
bars: [A-C-B-L-K-T-A, A-L, B-T, C-K]
supports: {A: pin, B: roller}
loads:
  - {node: K, fy: -P}
