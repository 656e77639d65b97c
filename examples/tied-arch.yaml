# A two-hinged arch with an elastic tie, under snow on one half.
arch: {shape: circle, span: 24, rise: 5, hinges: 2, EI: 9e4, EA: 3e6, tie: {height: 1, EA: 4e5}}
loads:
  - {qy: -6}
  - {qy: -4, to: 12}
