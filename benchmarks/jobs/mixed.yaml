grid:
  equation: [advection, wave, burgers]
  method: [classical, ideal, svf, sef]
  qubits: 3..8
  modes: [7, 15]
  shots: [1e6, 1e11]
  seed: 1..80
