# Laplace's equation in a box whose lid is driven, and whose other walls hold zero.
name: lid
equations:
  lid:
    domain: {x: [0, 1], y: [0, 1]}
    boundary: {left: dirichlet, right: dirichlet, bottom: dirichlet, top: {value: sin(pi*x)}}
    fields:
      u:
        constraint: laplace(u) = 0
        exact: sin(pi*x)*sinh(pi*y)/sinh(pi)
grid:
  equation: lid
  method: [classical, ideal, svf]
  optimizer: newton
  cost: increment
  modes: 15     # data on a wall converges slowly in M, so the coarsest grid uses all that it has
  qubits: 4..6
