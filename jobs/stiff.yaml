# Two stiff nonlinear problems under imex, at 20 times the step that Heun's scheme can take with the same modes.
name: stiff
equations:
  kuramoto-sivashinsky:
    domain: [0, 32*pi]
    fields:
      u:
        rhs: -u*dx(u) - dxx(u) - dxxxx(u)
        initial: cos(x/16)*(1 + sin(x/16))
  cahn-hilliard:
    params: {eps: 0.05}
    fields:
      u:
        rhs: dxx(u^3 - u) - eps^2*dxxxx(u)
        initial: 0.3*cos(2*pi*x) + 0.1*sin(4*pi*x)
grids:
  - &imex
    equation: kuramoto-sivashinsky
    qubits: 8
    modes: 63
    dt: 0.28
    final_time: 14
    scheme: imex
    method: [classical, ideal, sef]
    optimizer: newton
    cost: increment
    shots: [2e4, 1e6, 1e8]
    seed: 1..20
  - &separating {<<: *imex, equation: cahn-hilliard, qubits: 6, modes: 15, dt: 3.2e-4, final_time: 0.064}
  # Four steps, beside the scheme whose cost is not quadratic.
  - {<<: *separating, final_time: 1.28e-3, scheme: [imex, crank-nicolson], shots: 2e4}
