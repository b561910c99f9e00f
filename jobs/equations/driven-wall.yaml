# Heat driven into a slab whose left face oscillates, with the flux of the half-space on the right.
name: driven-wall
equations:
  driven-wall:
    params: {k: 0.5, omega: 1, L: 2}
    domain: [0, L]
    boundary:
      left: {value: sin(omega*t)}
      right: {slope: -sqrt(omega/k)*exp(-L*sqrt(omega/(2*k)))*sin(omega*t - L*sqrt(omega/(2*k)) + pi/4)}
    fields:
      T:
        rhs: k*dxx(T)
        initial: -exp(-x*sqrt(omega/(2*k)))*sin(x*sqrt(omega/(2*k)))
        exact: exp(-x*sqrt(omega/(2*k)))*sin(omega*t - x*sqrt(omega/(2*k)))
grid:
  equation: driven-wall
  method: [classical, ideal, svf]
  scheme: crank-nicolson
  cfl: 4
  optimizer: newton
  modes: 31
  final_time: 4
  qubits: 6..8
