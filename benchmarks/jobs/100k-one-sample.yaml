samples: 1
grid:
  equation: advection
  qubits: 3..4
  optimizer: newton
  cost: increment
  shots: 20000
  seed: 1..50_000
