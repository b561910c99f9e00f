# Viscous Burgers for a velocity (u, v) in a periodic square: Cole-Hopf cells that drift and fade.
name: burgers-plane
equations:
  burgers-plane:
    params: {nu: 0.1, a: 2}
    domain: {x: [0, 2*pi], y: [0, 2*pi]}
    fields:
      u:
        rhs: -u*dx(u) - v*dy(u) + nu*laplace(u)
        initial: 1 - 2*nu*cos(x)*sin(y)/(a + sin(x)*sin(y))
        exact: 1 - 2*nu*cos(x - t)*sin(y - t/2)/(a*exp(2*nu*t) + sin(x - t)*sin(y - t/2))
      v:
        rhs: -u*dx(v) - v*dy(v) + nu*laplace(v)
        initial: 1/2 - 2*nu*sin(x)*cos(y)/(a + sin(x)*sin(y))
        exact: 1/2 - 2*nu*sin(x - t)*cos(y - t/2)/(a*exp(2*nu*t) + sin(x - t)*sin(y - t/2))
grid:
  equation: burgers-plane
  method: [classical, ideal, svf]
  optimizer: newton
  cfl: 1/4
  qubits: 4..6
