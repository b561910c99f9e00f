# A long wave runs over a sandbank and up a slope, between two cliffs. Lengths are in metres, and the depths are made up.
name: seabed
equations:
  seabed:
    params: {g: 9.81}
    domain: [0, 1000]
    data: {depth: seabed.csv}
    fields:
      height:
        rhs: -dx(depth(x)*speed)
        initial: 0.5*exp(-((x - 250)/70)^2)
        boundary: neumann
      speed:
        rhs: -g*dx(height)
        initial: 0.5*sqrt(g/depth(x))*exp(-((x - 250)/70)^2)
        boundary: dirichlet
grid:
  equation: seabed
  method: [classical, ideal, svf]
  scheme: rk4
  cfl: 0.05
  optimizer: newton
  cost: increment
  modes: 31
  final_time: 40
  qubits: 6..8
