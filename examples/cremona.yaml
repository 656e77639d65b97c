# The truss of the Maxwell–Cremona diagram in Kirsanov's handbook, chapter 1. Run with --method cremona.
nodes: {1: [0, 0], 2: [6, 0], 3: [3, 0], 4: [0, 4], 5: [3, 4]}
bars: [1-4-5-2, 1-3-2, 4-3-5]
supports: {1: roller, 2: pin}
loads:
  - {node: 3, fy: -10}
  - {node: 5, fx: 3}
