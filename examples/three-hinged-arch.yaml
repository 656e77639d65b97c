# For its influence lines, add --method influence.
arch: {shape: parabola, span: 12, rise: 4, hinges: 3}
loads:
  - {qy: -2, from: 0, to: 6}
  - {at: 9, fy: -8}
sections: {k: 3}
