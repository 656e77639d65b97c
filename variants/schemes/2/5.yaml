nodes:
  L0: [0, 0]
  L1: [d, 0]
  L2: [2*d, 0]
  L3: [3*d, 0]
  L4: [4*d, 0]
  L5: [5*d, 0]
  L6: [6*d, 0]
  U1: [d, h]
  U2: [2*d, h]
  U3: [3*d, h]
  U4: [4*d, h]
  U5: [5*d, h]
  E1: [0.5*d, 0]
  E2: [1.5*d, 0]
  E3: [2.5*d, 0]
  E4: [3.5*d, 0]
  E5: [4.5*d, 0]
  E6: [5.5*d, 0]
  K1: [0.5*d, 0.5*h]
  K2: [1.5*d, 0.5*h]
  K3: [2.5*d, 0.5*h]
  K4: [3.5*d, 0.5*h]
  K5: [4.5*d, 0.5*h]
  K6: [5.5*d, 0.5*h]
bars:
  - L0-E1-L1-E2-L2-E3-L3-E4-L4-E5-L5-E6-L6
  - U1-U2-U3-U4-U5
  - L1-U1, L2-U2, L3-U3, L4-U4, L5-U5
  - L0-K1-U1, L1-K2-U2, L2-K3-U3, U3-K4-L4, U4-K5-L5, U5-K6-L6
  - E1-K1-L1, E2-K2-L2, E3-K3-L3, E4-K4-L3, E5-K5-L4, E6-K6-L5
supports: {L0: pin, L6: roller}
deck: [L0, E1, L1, E2, L2, E3, L3, E4, L4, E5, L5, E6, L6]
dead: q
live: q_live
