# Section 2.7 of Kirsanov's handbook of trusses (2017); the geometry is inferred from its formulas.
title:
  ru: Трёхраскосная решётка
  en: Triple diagonals
n: {from: 3}
sizes: {a: 3, h: 4}
params: {mid: n}
nodes:
  - {node: L(i), at: [i*a, 0], i: 0..2*mid}
  - {node: T(i), at: [i*a, h], i: 0..2*mid}
chords: [L, T]
mirror: mid
web:
  - {bar: L(i)-T(i), i: 0..mid}
  - T(0)-L(1)
  - {bar: T(i)-L(i+3), i: 0..n-2}
roller: L(0)
pin: L(2*mid)
deflection: L(mid)
named: {O: T(mid-1)-T(mid), U: L(mid-1)-L(mid), D1: T(n-3)-L(n), D2: T(n-2)-L(n+1)}
cases:
  1: {loads: {node: L(i), i: 1..2*mid-1}, series: {from: 3, step: 3}}
  2: {loads: {node: L(i), i: 1..2*mid-1}, series: {from: 4, step: 3}}
  3: {loads: T, series: {from: 3, step: 3}}
  4: {loads: T, series: {from: 4, step: 3}}
  5: {loads: L(mid), series: {from: 3, step: 3}}
  6: {loads: L(mid), series: {from: 4, step: 3}}
