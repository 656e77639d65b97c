"""One truss of family 2.2, with n = 4 and a force at mid-span, by SymPy's `Truss`."""

from sympy.physics.continuum_mechanics.truss import Truss

n, a, h = 4, 3, 4
truss = Truss()
for i in range(2 * n + 1):
    truss.add_node((f"L{i}", i * a, 0), (f"T{i}", i * a, h))
bars = [(f"{row}{i}", f"{row}{i + 1}") for row in "LT" for i in range(2 * n)]
bars += [(f"L{i}", f"T{i}") for i in range(2 * n + 1)]
bars += [(f"T{i}", f"L{i + 1 if i < n else i - 1}") for i in range(2 * n + 1) if i != n]
truss.add_member(*((f"{start}-{end}", start, end) for start, end in bars))
truss.apply_support(("L0", "roller"), (f"L{2 * n}", "pinned"))
truss.apply_load((f"L{n}", 1, 270))
truss.solve()
assert abs(abs(truss.internal_forces[f"T{n - 1}-T{n}"]) - a * n / (2 * h)) < 1e-9
