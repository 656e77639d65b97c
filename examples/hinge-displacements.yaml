# The beam of the Mogilev manual (2025), figure 6.1, rebuilt from its equations. Try:
#   strucmech analyze hinge-displacements.yaml --displacement B:uy --displacement B:mutual
beam: {A: 0, S: 1, B: 4, C: 6}
members: {B-C: {EI: 2}}
hinges: [B]
supports: {A: roller, C: fixed}
loads:
  - {node: A, m: 12}
  - {member: S-B, qy: -16}
