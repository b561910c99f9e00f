# A population that spreads and saturates. With no exact solution, it shows self-convergence.
name: fisher-kpp
equations:
  fisher-kpp:
    params: {d: 0.005, r: 3}
    fields:
      u:
        rhs: d*dxx(u) + r*u*(1 - u)
        initial: 0.5*exp(-2*(1 + cos(2*pi*x)))
grid:
  equation: fisher-kpp
  method: [classical, ideal, svf]
  optimizer: newton
  cfl: 1/4
  qubits: 5..7
