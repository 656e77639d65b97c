# Section 2.8 of Kirsanov's handbook of trusses (2017); the geometry is inferred from its formulas.
title:
  ru: Трёхраскосная решётка с консолями верхнего пояса
  en: Triple diagonals with an overhanging top chord
n: {from: 3}
sizes: {a: 3, h: 4}
params: {mid: n}
nodes:
  - {node: L(i), at: [i*a, 0], i: 1..2*n-1}
  - {node: T(i), at: [i*a, h], i: 0..2*mid}
chords: [L, T]
mirror: mid
web:
  - {bar: L(i)-T(i), i: 1..n}
  - T(0)-L(1)
  - {bar: T(i)-L(i+3), i: 0..n-2}
roller: L(1)
pin: L(2*n-1)
deflection: L(mid)
named: {O: T(mid-1)-T(mid), U: L(mid-1)-L(mid), D1: T(n-3)-L(n), D2: T(n-2)-L(n+1)}
cases:
  1: {loads: L(mid)}
  2: {loads: {node: L(i), i: 2..2*n-2}}
  3: {loads: T}
