grid: {equation: advection, qubits: 4..5, shots: 1e11, seed: 1..5}
