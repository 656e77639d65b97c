# The multi-span beam of the Mogilev manual (2025), figure 2.4, rebuilt from its equations.
beam: {A: 0, H1: 4, H2: 8, B: 12, C: 14, D: 16, H3: 19, E: 21, F: 22}
hinges: [H1, H2, H3]
supports: {A: fixed, B: roller, D: roller, E: roller}
loads:
  - {member: H1-H2, qy: -6}
  - {node: C, fy: 18}
  - {member: H3-E, qy: -10}
  - {node: F, fy: -2}
sections: {k: {at: 3}}
