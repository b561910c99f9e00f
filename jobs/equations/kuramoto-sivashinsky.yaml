# Kassam and Trefethen's problem, stopped before chaos parts the resolutions.
name: kuramoto-sivashinsky
equations:
  kuramoto-sivashinsky:
    domain: [0, 32*pi]
    fields:
      u:
        rhs: -u*dx(u) - dxx(u) - dxxxx(u)
        initial: cos(x/16)*(1 + sin(x/16))
grid:
  equation: kuramoto-sivashinsky
  method: [classical, ideal, svf]
  scheme: imex
  dt: 0.625*dx/pi
  optimizer: newton
  cost: increment
  modes: 63
  final_time: 10
  qubits: 8..10
