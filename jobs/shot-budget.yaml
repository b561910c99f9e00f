# Which optimizer and cost need the fewest shots? jobs/queries/shots-to-target.sql gives the answer.
name: shot-budget
grids:
  - &study
    equation: [advection, wave, burgers]
    method: [ideal, sef]
    qubits: 5
    modes: 7
    final_time: 1/4
    optimizer: [newton, nelder-mead, powell, bobyqa, cma-es, spsa, adam, icans]
    seed: 1..10
    cost: paper
    shots: {from: 1e3, to: 1e11, factor: 10}

  - <<: *study
    cost: increment
    shots: {from: 10, to: 1e7, factor: 10}
