# Section 2.14 of Kirsanov's handbook of trusses (2017); the geometry is inferred from its formulas.
title:
  ru: Ромбическая решётка с центральной стойкой
  en: Rhombic lattice with a central post
n: {from: 1, step: 2}
sizes: {a: 3, b: 2, h: 4}
params: {mid: n}
nodes:
  - {node: L(i), at: [i*a, 0], i: 0..2*mid}
  - {node: T(i), at: [i*a, h + b], i: 0..2*n}
  - {node: M(2*i), at: [2*i*a, h], i: 0..n}
chords: [L, T]
mirror: mid
web:
  - {bar: M(2*i)-L(2*i-1), i: 1..(n-1)/2}
  - {bar: M(2*i)-L(2*i), i: 0..(n-1)/2}
  - {bar: M(2*i)-L(2*i+1), i: 0..(n-1)/2}
  - {bar: M(2*i)-T(2*i-1), i: 1..(n-1)/2}
  - {bar: M(2*i)-T(2*i), i: 0..(n-1)/2}
  - {bar: M(2*i)-T(2*i+1), i: 0..(n-1)/2}
  - L(n)-T(n)
roller: L(0)
pin: L(2*mid)
deflection: L(mid)
named: {O: T(mid-1)-T(mid), U: L(mid-1)-L(mid), D1: M(n-1)-T(n), D2: M(n-1)-L(n), V: L(mid)-T(mid)}
cases:
  1: {loads: L(mid)}
  2: {loads: {node: L(i), i: 1..2*mid-1}}
  3: {loads: T}
