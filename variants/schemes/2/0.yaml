nodes:
  L0: [0, 0.4*h]
  L1: [d, 0]
  L2: [2*d, 0]
  L3: [3*d, 0]
  L4: [4*d, 0]
  L5: [5*d, 0]
  L6: [6*d, 0]
  L7: [7*d, 0]
  L8: [8*d, 0.4*h]
  U0: [0, h]
  U1: [d, h]
  U2: [2*d, h]
  U3: [3*d, h]
  U4: [4*d, h]
  U5: [5*d, h]
  U6: [6*d, h]
  U7: [7*d, h]
  U8: [8*d, h]
  E1: [0.5*d, h]
  E2: [1.5*d, h]
  E3: [2.5*d, h]
  E4: [3.5*d, h]
  E5: [4.5*d, h]
  E6: [5.5*d, h]
  E7: [6.5*d, h]
  E8: [7.5*d, h]
  K1: [0.5*d, 0.7*h]
  K2: [1.5*d, 0.5*h]
  K3: [2.5*d, 0.5*h]
  K4: [3.5*d, 0.5*h]
  K5: [4.5*d, 0.5*h]
  K6: [5.5*d, 0.5*h]
  K7: [6.5*d, 0.5*h]
  K8: [7.5*d, 0.7*h]
bars:
  - U0-E1-U1-E2-U2-E3-U3-E4-U4-E5-U5-E6-U6-E7-U7-E8-U8
  - L0-L1-L2-L3-L4-L5-L6-L7-L8
  - L0-U0, L1-U1, L2-U2, L3-U3, L4-U4, L5-U5, L6-U6, L7-U7, L8-U8
  - L0-K1-U1, U1-K2-L2, U2-K3-L3, U3-K4-L4, L4-K5-U5, L5-K6-U6, L6-K7-U7, U7-K8-L8
  - E1-K1-L1, E2-K2-L1, E3-K3-L2, E4-K4-L3, E5-K5-L5, E6-K6-L6, E7-K7-L7, E8-K8-L7
supports: {L1: pin, L7: roller}
deck: [U0, E1, U1, E2, U2, E3, U3, E4, U4, E5, U5, E6, U6, E7, U7, E8, U8]
dead: q
live: q_live
