"""Private. Kinematics, equilibrium, diagrams, influence lines and the checking stiffness solver."""
