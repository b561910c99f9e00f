# The free Schrodinger equation i psi_t = -h psi_xx, with psi = re + i im a sum of two plane waves.
name: schrodinger
equations:
  schrodinger:
    params: {h: 0.02}
    fields:
      re:
        rhs: -h*dxx(im)
        initial: cos(2*pi*x) + cos(4*pi*x)/2
        exact: cos(2*pi*x - 4*pi^2*h*t) + cos(4*pi*x + 16*pi^2*h*t)/2
      im:
        rhs: h*dxx(re)
        initial: sin(2*pi*x) - sin(4*pi*x)/2
        exact: sin(2*pi*x - 4*pi^2*h*t) - sin(4*pi*x + 16*pi^2*h*t)/2
grid:
  equation: schrodinger
  method: [classical, ideal, svf]
  scheme: crank-nicolson
  optimizer: newton
  modes: 3
  qubits: 4..7
