# Timofeeva's paper on a lattice frame; the geometry is inferred from its formulas.
title:
  ru: Многорешётчатая рама
  en: Multi-lattice frame
n: {from: 1}
sizes: {a: 3, h: 4}
params: {m: 5, W: 4*n + 10}
nodes:
  - {node: O(i), at: [2*i*a, 0], i: 0..2}
  - {node: O(3+i), at: [5*a, (2*i+1)*h], i: 0..m}
  - {node: O(m+4+i), at: [(7+2*i)*a, (2*m+1)*h], i: 0..2*n-1}
  - {node: O(m+2*n+4+i), at: [(W-5)*a, (2*m-1-2*i)*h], i: 0..m-1}
  - {node: O(2*m+2*n+4+i), at: [(W-4+2*i)*a, 0], i: 0..2}
  - {node: O(2*m+2*n+7+i), at: [W*a, (2+2*i)*h], i: 0..m+1}
  - {node: O(3*m+2*n+9+i), at: [(W-2-2*i)*a, (2*m+4)*h], i: 0..2*n+4}
  - {node: O(3*m+4*n+14+i), at: [0, (2*m+2-2*i)*h], i: 0..m}
outline: {row: O, rays: [[a, h], [-a, h]]}
roller: O(0)
pin: O(2*m+2*n+6)
deflection: O(m+n+3)
cases:
  1: {loads: O(m+n+3)}
  2: {loads: {node: O(3*m+2*n+8+i), i: 0..2*n+5}}
