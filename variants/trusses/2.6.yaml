# Section 2.6 of Kirsanov's handbook of trusses (2017); the geometry is inferred from its formulas.
title:
  ru: Треугольная решётка с консолями верхнего пояса
  en: Triangular lattice with an overhanging top chord
n: {from: 1}
sizes: {a: 3, h: 4}
params: {mid: 2*n}
nodes:
  - {node: L(2*i-1), at: [(2*i-1)*a, 0], i: 1..mid}
  - {node: T(2*i), at: [2*i*a, h], i: 0..mid}
chords: [L, T]
mirror: mid
web:
  - {bar: L(2*i-1)-T(2*i-2), i: 1..n}
  - {bar: L(2*i-1)-T(2*i), i: 1..n}
roller: L(1)
pin: L(4*n-1)
deflection: T(mid)
named: {O: T(mid-2)-T(mid), U: L(mid-1)-L(mid+1), D: L(mid-1)-T(mid)}
cases:
  1: {loads: T}
