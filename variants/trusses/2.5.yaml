# Section 2.5 of Kirsanov's handbook of trusses (2017); the geometry is inferred from its formulas.
title:
  ru: Треугольная решётка с подвесками
  en: Triangular lattice with hangers
n: {from: 1}
sizes: {a: 3, h: 4}
params: {mid: n, even: (1 + (-1)^n)/2}
nodes:
  - {node: L(i), at: [i*a, 0], i: 0..2*mid}
  - {node: T(2*i-1), at: [(2*i-1)*a, h], i: 1..n}
chords: [L, T]
bars:
  - {bar: T(2*i-1)-L(2*i-2), i: 1..n}
  - {bar: T(2*i-1)-L(2*i-1), i: 1..n}
  - {bar: T(2*i-1)-L(2*i), i: 1..n}
roller: L(0)
pin: L(2*mid)
deflection: L(mid)
named: {O: T(n-2+even)-T(n+even), U: L(n-1)-L(n), D: T(n-even)-L(n-1+even)}
cases:
  1: {loads: L(mid), series: {from: 1, step: 2}}
  2: {loads: L(mid), series: {from: 2, step: 2}}
  3: {loads: {node: L(i), i: 1..2*mid-1}}
  4: {loads: T}
