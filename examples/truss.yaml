# A truss of Kirsanov's handbook, chapter 1. Run with --method joints, or with --method sections.
nodes: {A: [0, 0], D: [2, 0], B: [4, 0], C: [2, 2], E: [4, 1]}
bars: [A-D-B-E-C-A, C-D-E]
supports: {A: roller, B: pin}
loads:
  - {node: C, fx: 10}
