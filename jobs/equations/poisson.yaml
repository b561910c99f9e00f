# Poisson's equation between cold walls. It has no time, so a run is one solve.
name: poisson-walls
equations:
  poisson:
    boundary: dirichlet
    fields:
      u:
        constraint: -dxx(u) = (3*x + x^2)*exp(x)
        exact: x*(1 - x)*exp(x)
    observables:
      middle: at(u, 0.5)
      energy: integral(dx(u)^2)/2
grid:
  equation: poisson
  method: [classical, ideal, svf]
  optimizer: newton
  cost: [paper, energy]
  modes: 63
  qubits: 7..9
