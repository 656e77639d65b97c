# Section 2.3 of Kirsanov's handbook of trusses (2017); the geometry is inferred from its formulas.
title:
  ru: Треугольная решётка со стойками
  en: Triangular lattice with posts
n: {from: 1}
sizes: {a: 3, h: 4}
params: {mid: 2*n}
nodes:
  - {node: L(i), at: [i*a, 0], i: 0..2*mid}
  - {node: T(2*i), at: [2*i*a, h], i: 0..mid}
chords: [L, T]
mirror: mid
web:
  - {bar: L(2*i)-T(2*i), i: 0..n}
  - {bar: L(2*i-1)-T(2*i-2), i: 1..n}
  - {bar: L(2*i-1)-T(2*i), i: 1..n}
roller: L(0)
pin: L(2*mid)
deflection: L(mid)
named: {O: T(mid-2)-T(mid), U: L(mid-1)-L(mid), D: L(mid-1)-T(mid)}
cases:
  1: {loads: L(mid)}
  2: {loads: {node: L(i), i: 1..2*mid-1}}
  3: {loads: T}
