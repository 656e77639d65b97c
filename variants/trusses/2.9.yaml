# Section 2.9 of Kirsanov's handbook of trusses (2017); the geometry is inferred from its formulas.
title:
  ru: Двухраскосная решётка с полураскосами на концах
  en: Double diagonals with K-shaped ends
n: {from: 2}
sizes: {a: 3, h: 4}
params: {mid: n}
nodes:
  - {node: L(i), at: [i*a, 0], i: 0..2*mid}
  - {node: T(i), at: [i*a, h], i: 0..2*mid}
  - {node: M(2*n*i), at: [2*n*i*a, h/2], i: 0..1}
chords: [L, T]
mirror: mid
web:
  - {bar: M(0)-L(i), i: 0..1}
  - {bar: M(0)-T(i), i: 0..1}
  - {bar: L(i)-T(i), i: 1..n}
  - {bar: T(i)-L(i+2), i: 0..n-2}
roller: L(0)
pin: L(2*mid)
deflection: L(mid)
named: {O: T(mid-1)-T(mid), U: L(mid-1)-L(mid), D: T(n-2)-L(n)}
cases:
  1: {loads: L(mid)}
  2: {loads: {node: L(i), i: 1..2*mid-1}}
  3: {loads: T}
