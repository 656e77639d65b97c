# The truss of the kinematic method in Kirsanov's handbook, chapter 1. Run with --method kinematic --bar 2-6.
params: {P: 1}
nodes: {1: [0, 0], 2: [1, 0], 3: [2, 0], 4: [3, 0], 5: [1, 1], 6: [2, 1]}
bars: [1-2-3-4, 1-5-6-4, 2-5, 3-6, 2-6]
supports: {1: pin, 4: roller}
loads:
  - {node: 2, fy: -P}
