# Incompressible flow in a periodic square, as its vorticity w and its stream function s.
name: vortices
equations:
  vortices:
    params: {nu: 0.05}
    domain: {x: [0, 2*pi], y: [0, 2*pi]}
    fields:
      w:
        rhs: -dy(s)*dx(w) + dx(s)*dy(w) + nu*laplace(w)
        initial: 2*sin(x)*sin(y) + cos(2*x + 1)
      s:
        constraint: laplace(s) = -w
    observables:
      enstrophy: integral(w^2)/2
      energy: integral(w*s)/2
grid:
  equation: vortices
  method: [classical, ideal, svf]
  optimizer: newton
  cost: increment
  cfl: 1/4
  final_time: 1/2
  qubits: 4..6
