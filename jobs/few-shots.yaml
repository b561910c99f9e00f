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

  # The same shots on finer grids, with more modes, and on a nonlinear implicit stage.
  - {<<: *base, shots: 20_000, qubits: 8..9}
  - {<<: *base, shots: 20_000, equation: burgers, qubits: 6, modes: [7, 15], scheme: [heun, crank-nicolson]}
