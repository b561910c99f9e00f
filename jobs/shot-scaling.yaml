# How fast must shots grow with the grid, for the error to stay within twice the noise-free one?
name: shot-scaling
grid:
  equation: [advection, wave, burgers]
  qubits: 5..9
  modes: 15
  optimizer: newton
  cost: [paper, increment]
  seed: 1..20
  find: {least: shots, between: [10, 1e15], within: 2}
