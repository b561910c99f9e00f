# The widest circuit against qubits, M and the design. One short step is enough, since nothing is simulated.
name: circuit-sizes
samples: 1
grid:
  equation: [advection, burgers]
  optimizer: newton
  design: [paper, compact]
  qubits: [6, 8, 12, 16]
  modes: [3, 7, 15, 31]
  final_time: 1e-6
