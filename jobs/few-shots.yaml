# newton with the increment cost at shot counts that hardware can give, beside the paper's cost.
name: few-shots
grids:
  - &base
    equation: [advection, wave, burgers]
    method: [ideal, sef]
    qubits: 5..7
    optimizer: newton
    seed: 1..20
    cost: increment
    shots: [20_000, 1e6]

  - {<<: *base, cost: paper, shots: [20_000, 1e6, 1e8]}
