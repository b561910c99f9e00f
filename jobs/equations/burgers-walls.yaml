# Viscous Burgers between walls at rest, with a Cole-Hopf solution that is closed in form.
name: burgers-walls
equations:
  burgers-walls:
    params: {nu: 0.05, a: 2}
    boundary: dirichlet
    fields:
      u:
        rhs: -u*dx(u) + nu*dxx(u)
        initial: 2*nu*pi*sin(pi*x)/(a + cos(pi*x))
        exact: 2*nu*pi*exp(-pi^2*nu*t)*sin(pi*x)/(a + exp(-pi^2*nu*t)*cos(pi*x))
grid:
  equation: burgers-walls
  method: [classical, ideal, svf]
  scheme: heun
  dt: dx^2/(4*nu)
  optimizer: newton
  qubits: 4..6
