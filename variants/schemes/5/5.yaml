beam: {G: 0, A: G + c, B: A + l1, C: B + l2}
supports: {A: roller, B: roller, C: fixed}
loads:
  - {member: G-B, qy: -q1}
  - {member: B-C, qy: -q2}
  - {member: B-C, at: b, fy: -P1}
live: q_live
