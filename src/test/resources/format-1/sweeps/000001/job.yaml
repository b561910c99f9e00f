name: format-1
samples: 2
grids:
  - {equation: advection, method: classical, qubits: 5..6}
  - {equation: advection, method: ideal, qubits: 5}
