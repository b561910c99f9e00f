# A circuit from files against the layered ansatz, and where random angles leave no gradient.
# Read it with jobs/queries/own-ansatz.sql and jobs/queries/gradient-variance.sql.
name: own-ansatz

ansatzes:
  brick: [ansatzes/brick-4.qasm, ansatzes/brick-5.qasm]

grids:
  - equation: [advection, burgers]
    final_time: 0.25
    qubits: 4..5
    method: [classical, ideal, svf]
    optimizer: lbfgs
    ansatz: [brick, layered]
    layers: [3, 6]
    entanglement: [chain, linear, reverse-linear, circular, pairwise, full]
    start: seeded
    seed: 1..5
    trace: true

  # Only the first cost counts here, so one short step serves.
  - equation: advection
    final_time: 1e-4
    qubits: 4..8
    method: ideal
    ansatz: layered
    layers: [1, 16]
    landscape: 200
