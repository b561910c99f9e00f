# The paper's Fourier modes against layers of rotations, on the paper's three problems.
name: ansatz
grids:
  # Error against parameters and CNOTs, on exact values.
  - &exact
    equation: [advection, wave, burgers]
    method: [classical, ideal, svf]
    qubits: 6
    final_time: 1/4
    ansatz: [fourier, layered]
    modes: [2, 3, 5, 7, 11, 15]
    layers: [2, 4, 6, 8, 12]
    optimizer: lbfgs

  # Every optimizer, on layers that hold any field of the grid.
  - <<: *exact
    equation: advection
    qubits: 4
    ansatz: layered
    layers: 4
    optimizer: [lbfgs, newton, nelder-mead, powell, nft, cobyla, bobyqa, cma-es, adam, icans, spsa]

  # The fewest shots, at the setting of jobs/shot-budget.yaml.
  - &sampled
    equation: [advection, wave, burgers]
    qubits: 5
    final_time: 1/4
    seed: 1..10
    optimizer: newton
    cost: [paper, increment]
    find: {least: shots, between: [10, 1e12], within: 2}
  - {<<: *sampled, ansatz: layered, layers: 7, cost: paper, optimizer: [lbfgs, nft, adam]}
