# Burgers' equation with no viscosity. The wave breaks at t = 0.32, and upwinding carries the shock at first order.
name: upwind-shock
equations:
  shock:
    fields:
      u:
        rhs: -dx_backward(u^2/2)
        initial: 1 + 0.5*sin(2*pi*x)
grid:
  equation: shock
  method: [classical, ideal, svf]
  scheme: euler
  optimizer: newton
  cost: increment
  modes: 255     # the most that each grid has, since a shock needs them all
  final_time: 0.5
  qubits: 7..9
