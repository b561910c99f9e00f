# A Korteweg-de Vries soliton of speed c and width w, so narrow that its images barely overlap.
name: kdv
equations:
  kdv:
    params: {c: 1, w: 0.075}
    fields:
      u:
        rhs: -dx(u*u/2) - c*w^2/4*dxxx(u)
        initial: 3*c*sech((x - 0.5)/w)^2
        exact: 3*c*sech((mod(x - c*t, 1) - 0.5)/w)^2
grid:
  equation: kdv
  method: [classical, ideal, svf]
  scheme: crank-nicolson
  optimizer: newton
  cost: increment
  modes: 15
  final_time: 1/4
  qubits: 6..8
