# How many shots does Poisson's equation need as the grid grows, under the residual and the energy?
name: poisson
diagnose: false
equations:
  poisson:
    boundary: dirichlet
    fields:
      u:
        constraint: -dxx(u) = (3*x + x^2)*exp(x)
        exact: x*(1 - x)*exp(x)
grids:
  - equation: poisson
    qubits: 3..6
    modes: 15
    optimizer: newton
    cost: [paper, increment, energy]
    seed: 1..10
    find: &least {least: shots, between: [10, 1e15], within: 2}
  # Each width has the fewest layers that give it a third more parameters than points.
  - &layers {equation: poisson, qubits: 3, ansatz: layered, layers: 3, start: seeded, optimizer: [lbfgs, nft], cost: [paper, energy], seed: 1..10, find: *least}
  - {<<: *layers, qubits: 4, layers: 5}
  - {<<: *layers, qubits: 5, layers: 8}
  - {<<: *layers, qubits: 6, layers: 14}
