# A semicircular shell under wind: pressure on the windward side, suction elsewhere.
arch: {shape: circle, span: 20, rise: 10, hinges: 0, EI: 1.6e5, EA: 1.2e7, GA: 4.8e6, eta: 1.2}
loads:
  - {radial: 4, from: -90, to: -45}
  - {radial: -6, from: -45, to: 30}
  - {radial: -2, from: 30, to: 90}
