# The sub-divided truss of the Mogilev manual (2025), figure 5.1, rebuilt from its equations. Try:
#   strucmech solve 000 --task 2 --scheme sub-divided-truss.yaml --set panel=5
nodes:
  L0: [0, 0]
  L1: [3, 0]
  L2: [6, 0]
  L3: [9, 0]
  L4: [12, 0]
  L5: [15, 0]
  L6: [18, 0]
  U0: [0, 2]
  U1: [3, 10/3]
  U2: [6, 14/3]
  U3: [9, 6]
  U4: [12, 14/3]
  U5: [15, 10/3]
  U6: [18, 2]
  E1: [1.5, 8/3]
  E2: [4.5, 4]
  E3: [7.5, 16/3]
  E4: [10.5, 16/3]
  E5: [13.5, 4]
  E6: [16.5, 8/3]
  K1: [1.5, 5/3]
  K2: [4.5, 5/3]
  K3: [7.5, 3]
  K4: [10.5, 3]
  K5: [13.5, 5/3]
  K6: [16.5, 5/3]
bars:
  - U0-E1-U1-E2-U2-E3-U3-E4-U4-E5-U5-E6-U6
  - L0-L1-L2-L3-L4-L5-L6
  - L0-U0, L1-U1, L2-U2, L3-U3, L4-U4, L5-U5, L6-U6
  - L0-K1-U1, U1-K2-L2, L2-K3-U3, U3-K4-L4, L4-K5-U5, U5-K6-L6
  - E1-K1-U0, E2-K2-U2, E3-K3-U2, E4-K4-U4, E5-K5-U4, E6-K6-U6
supports: {L2: pin, L4: roller}
deck: [U0, E1, U1, E2, U2, E3, U3, E4, U4, E5, U5, E6, U6]
loads:
  - {node: U0, fy: -10}
  - {node: E1, fy: -10}
  - {node: U1, fy: -10}
  - {node: E2, fy: -10}
  - {node: U2, fy: -10}
  - {node: E3, fy: -10}
  - {node: U3, fy: -10}
  - {node: E4, fy: -10}
  - {node: U4, fy: -10}
  - {node: E5, fy: -10}
  - {node: U5, fy: -10}
  - {node: E6, fy: -10}
  - {node: U6, fy: -10}
