# A bright soliton of the nonlinear Schrodinger equation, i psi_t + psi_xx/2 + |psi|^2 psi = 0.
name: soliton
equations:
  soliton:
    params: {v: 0.5}
    domain: [-16, 16]
    fields:
      psi:
        complex: true
        rhs: i*(dxx(psi)/2 + abs(psi)^2*psi)
        initial: sech(x)*exp(i*v*x)
        exact: sech(x - v*t)*exp(i*(v*x + (1 - v^2)*t/2))
grid:
  equation: soliton
  method: [classical, ideal, svf]
  scheme: imex
  dt: dx/8
  optimizer: newton
  cost: increment
  modes: 47
  qubits: 7..9
