# A family that is in none of the sources: a K-truss. Run: strucmech truss k-truss.yaml --formula
title: {ru: Ферма с полураскосной решёткой, en: K-truss}
n: {from: 1}
sizes: {a: 3, h: 4}
nodes:
  - {node: L(i), at: [i*a, 0], i: 0..2*n}
  - {node: T(i), at: [i*a, h], i: 0..2*n}
  - {node: M(i), at: [i*a, h/2], i: 0..n-1}
  - {node: M(i), at: [i*a, h/2], i: n+1..2*n}
chords: [L, T]
mirror: n
web:
  - {bar: M(i)-L(i), i: 0..n-1}
  - {bar: M(i)-T(i), i: 0..n-1}
  - {bar: M(i)-L(i+1), i: 0..n-1}
  - {bar: M(i)-T(i+1), i: 0..n-1}
  - L(n)-T(n)
roller: L(0)
pin: L(2*n)
deflection: L(n)
named: {O: T(n-1)-T(n), D: M(n-1)-L(n)}
cases:
  1: {loads: L(n)}
