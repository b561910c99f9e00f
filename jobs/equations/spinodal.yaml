# Cahn and Hilliard's equation: a mixture with faint random ripples separates into two phases.
name: spinodal
equations:
  spinodal:
    params: {draw: 1}
    domain: [0, 40]
    fields:
      c:
        rhs: dxx(c^3 - c - dxx(c))
        initial: 0.1*random(5, draw)
grid:
  equation: spinodal
  method: [classical, ideal, svf]
  scheme: imex
  optimizer: newton
  cost: increment
  modes: 31
  final_time: 20
  qubits: 7..9
