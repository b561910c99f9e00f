# McLachlan's principle against minimising a residual, on one circuit, and both against modes.
# Every side searches six settings for the fewest shots, on two sets of seeds.
# jobs/queries/algorithms.sql chooses a setting by the first set, and reports it on the second.
name: algorithms
diagnose: false
devices:
  # The times of ibm-kingston, with none of its noise.
  faultless: {cnot_seconds: 68e-9, shot_seconds: 250e-6, batch_seconds: 2}
equations:
  heat:
    params: {nu: 0.025, sigma: 0.15}
    fields:
      u:
        rhs: nu*dxx(u)
        initial: exp(-((x + 0.5)/sigma)^2) + exp(-((x - 0.5)/sigma)^2) + exp(-((x - 1.5)/sigma)^2)
        exact: >-
          sigma/sqrt(sigma^2 + 4*nu*t) * (exp(-(x + 0.5)^2/(sigma^2 + 4*nu*t))
          + exp(-(x - 0.5)^2/(sigma^2 + 4*nu*t)) + exp(-(x - 1.5)^2/(sigma^2 + 4*nu*t)))
grids:
  # Each target below is twice the error of these.
  - &problem {equation: [advection, heat, burgers], method: classical, qubits: 5, final_time: 1/4, scheme: heun}

  # Tuning.
  - &layers
    <<: *problem
    equation: advection
    method: sef
    device: faultless
    design: compact
    ansatz: layered
    layers: 7
    start: seeded
    algorithm: [mclachlan, residual]
    cutoff: [5e-4, 7e-4, 1e-3, 1.4e-3, 2e-3, 3e-3]
    optimizer: [{name: adam, rate: [0.1, 0.2], iterations: [40, 100]}, {name: nft, sweeps: [30, 80]}]
    seed: 101..108
    find: &advection {least: shots, between: [10, 1e10], precision: 1.4, success: 0.75, error: 0.0113}
  - &modes
    <<: *layers
    ansatz: fourier
    modes: [4, 5, 7]
    algorithm: residual
    optimizer: [newton, adam]
    cost: [paper, increment]
    design: [compact, register]
    exclude: [{cost: paper, design: register}, {cost: increment, design: compact}]
  - {<<: *layers, equation: heat, find: &heat {<<: *advection, error: 0.00119}}
  - {<<: *modes, equation: heat, find: *heat}
  - {<<: *layers, equation: burgers, find: &burgers {<<: *advection, error: 0.00531}}
  - {<<: *modes, equation: burgers, find: *burgers}

  # Reporting.
  - {<<: *layers, seed: 201..210, find: {<<: *advection, success: 0.8}}
  - {<<: *modes, seed: 201..210, find: {<<: *advection, success: 0.8}}
  - {<<: *layers, seed: 201..210, find: {<<: *heat, success: 0.8}, equation: heat}
  - {<<: *modes, seed: 201..210, find: {<<: *heat, success: 0.8}, equation: heat}
  - {<<: *layers, seed: 201..210, find: {<<: *burgers, success: 0.8}, equation: burgers}
  - {<<: *modes, seed: 201..210, find: {<<: *burgers, success: 0.8}, equation: burgers}
