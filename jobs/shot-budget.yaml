# Which optimizer and cost need the fewest shots? total_shots in thresholds gives the answer.
name: shot-budget
grid:
  equation: [advection, wave, burgers]
  qubits: 5
  modes: 7
  final_time: 1/4
  optimizer: [newton, nelder-mead, powell, bobyqa, cma-es, spsa, adam, icans]
  cost: [paper, increment]
  seed: 1..10
  find: {least: shots, between: [10, 1e12], within: 2}
