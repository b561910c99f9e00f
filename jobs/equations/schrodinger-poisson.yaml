# Matter that falls into its own gravity: a wave function, and the potential that its density makes.
name: schrodinger-poisson
equations:
  schrodinger-poisson:
    domain: [0, 8]
    fields:
      psi:
        complex: true
        rhs: i*(dxx(psi)/2 - V*psi)
        initial: sqrt(1 + 0.6*sin(pi*x/4))
      V:
        constraint: dxx(V) = abs(psi)^2 - 1
    observables:
      mass: integral(abs(psi)^2)
      peak: at(abs(psi)^2, 2)
grid:
  equation: schrodinger-poisson
  method: [classical, ideal, svf]
  scheme: imex
  dt: dx/4
  optimizer: newton
  cost: increment
  modes: 11
  qubits: 5..7
