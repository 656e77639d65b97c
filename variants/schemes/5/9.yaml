beam: {A: 0, B: A + l1, C: B + l2}
supports: {A: fixed, B: roller, C: slider}
loads:
  - {member: A-B, qy: -q1}
  - {member: A-B, at: b, fy: -P1}
  - {member: B-C, from: c, qy: -q2}
live: q_live
