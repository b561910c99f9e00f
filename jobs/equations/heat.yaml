# Two decaying modes. Crank-Nicolson, because an explicit step must shrink with dx squared.
name: heat
equations:
  heat:
    params: {k: 0.01}
    fields:
      u:
        rhs: k*dxx(u)
        initial: sin(2*pi*x) + cos(4*pi*x)/2
        exact: exp(-4*pi^2*k*t)*sin(2*pi*x) + exp(-16*pi^2*k*t)*cos(4*pi*x)/2
grid:
  equation: heat
  method: [classical, ideal, svf]
  scheme: crank-nicolson
  optimizer: newton
  modes: 3
  qubits: 4..7
  params: {k: [0.01, 0.02]}
