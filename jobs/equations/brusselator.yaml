# Prigogine and Lefever's reaction, diffusing in a closed dish. It shows self-convergence.
name: brusselator
equations:
  brusselator:
    params: {a: 1, b: 3, d: 0.02}
    domain: {x: [0, 2], y: [0, 1]}
    boundary: neumann
    fields:
      u:
        rhs: d*laplace(u) + a - (b + 1)*u + u^2*v
        initial: 1 + 0.4*cos(pi*x/2)*cos(pi*y) + 0.2*cos(pi*x)
      v:
        rhs: 2*d*laplace(v) + b*u - u^2*v
        initial: 2.5 + 0.3*cos(pi*y)
grid:
  equation: brusselator
  method: [classical, ideal, svf]
  scheme: imex
  optimizer: newton
  cost: increment
  qubits: 4..6
