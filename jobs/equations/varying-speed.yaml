# Advection at a speed that varies in space, which is loaded as a Fourier state of its own.
name: varying-speed
equations:
  varying-speed:
    params: {a: 0.3}
    fields:
      u:
        rhs: -(1 + a*sin(2*pi*x))*dx(u)
        initial: exp(cos(2*pi*x))
grid:
  equation: varying-speed
  method: [classical, ideal, svf]
  scheme: rk4
  optimizer: newton
  modes: 15
  qubits: 5..8
