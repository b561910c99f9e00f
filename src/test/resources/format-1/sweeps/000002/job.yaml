name: format-1
samples: 2
grids:
  - {equation: advection, method: classical, qubits: 5..6}
  - {equation: advection, method: ideal, qubits: 5}
  - {equation: advection, qubits: 5..6, optimizer: newton, cost: increment, shots: 1e6, seed: 1..2}
