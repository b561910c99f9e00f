# Which optimizer and cost need the fewest shots? jobs/queries/shots-to-target.sql gives the answer.
name: shot-budget
grids:
  - equation: [advection, wave, burgers]
    method: [ideal, sef]
    qubits: 5
    modes: 7
    final_time: 1/4
    optimizer: [newton, nelder-mead, powell, spsa, adam, icans]
    cost: [paper, increment]
    shots: {from: 10, to: 1e12, factor: 10}
    seed: 1..10
