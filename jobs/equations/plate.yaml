# A plate that is heated along its left edge and cooled by the air along its top. The other edges are insulated.
name: plate
equations:
  plate:
    params: {k: 0.25, air: 20}
    domain: {x: [0, 1], y: [0, 1]}
    boundary:
      left: {value: air + 80*cos(y)}
      right: neumann
      bottom: neumann
      top: {slope: -tan(1)*(T - air)}
    fields:
      T:
        rhs: k*laplace(T)
        initial: air + cos(y)*(80*cosh(1 - x)/cosh(1) - 50*sin(pi*x/2))
        exact: air + cos(y)*(80*cosh(1 - x)/cosh(1) - 50*sin(pi*x/2)*exp(-k*(1 + pi^2/4)*t))
grid:
  equation: plate
  method: [classical, ideal, svf]
  scheme: crank-nicolson
  cfl: 1
  optimizer: newton
  cost: increment
  final_time: 0.25
  modes: 15     # data on a wall converges slowly in M, so the coarsest grid uses all that it has
  qubits: 4..6
