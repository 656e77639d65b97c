# Section 2.2 of Kirsanov's handbook of trusses (2017); the geometry is inferred from its formulas.
title:
  ru: Стойки и нисходящие раскосы
  en: Posts and falling diagonals
n: {from: 1}
sizes: {a: 3, h: 4}
params: {mid: n}
nodes:
  - {node: L(i), at: [i*a, 0], i: 0..2*mid}
  - {node: T(i), at: [i*a, h], i: 0..2*mid}
chords: [L, T]
mirror: mid
web:
  - {bar: L(i)-T(i), i: 0..mid}
  - {bar: T(i)-L(i+1), i: 0..n-1}
roller: L(0)
pin: L(2*mid)
deflection: L(mid)
named: {O: T(mid-1)-T(mid), U: L(mid-1)-L(mid), D: T(n-1)-L(n)}
cases:
  1: {loads: L(mid)}
  2: {loads: {node: L(i), i: 1..2*mid-1}}
  3: {loads: T}
