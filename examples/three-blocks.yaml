# Three rhombic blocks hinged into a triangle, from Kirsanov's handbook, chapter 1. Run with --method henneberg.
# The three forces balance, so the supports carry nothing.
params: {a: 2, b: 6, F: 1, s: 3^0.5/2}
nodes:
  A: [b/2, s*b]
  B: [0, 0]
  C: [b, 0]
  D: [b/4 - s*a/2, s*b/2 + a/4]
  E: [b/4 + s*a/2, s*b/2 - a/4]
  G: [3*b/4 + s*a/2, s*b/2 + a/4]
  H: [3*b/4 - s*a/2, s*b/2 - a/4]
  K: [b/2, a/2]
  L: [b/2, -a/2]
bars: [A-D-B-E-A, D-E, A-G-C-H-A, G-H, B-K-C-L-B, K-L]
supports: {B: pin, C: roller}
loads:
  - {node: A, fy: F}
  - {node: B, fx: -s*F, fy: -F/2}
  - {node: C, fx: s*F, fy: -F/2}
