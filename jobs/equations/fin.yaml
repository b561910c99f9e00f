# A cooling fin at rest: its base is hot, and its sides and its tip lose heat to the air.
name: fin
equations:
  fin:
    params: {m: 2, biot: 0.5, base: 100, air: 20}
    boundary:
      left: {value: base}
      right: {slope: -biot*(T - air)}
    fields:
      T:
        constraint: dxx(T) = m^2*(T - air)
        exact: air + (base - air)*(cosh(m*(1 - x)) + biot/m*sinh(m*(1 - x)))/(cosh(m) + biot/m*sinh(m))
    observables:
      tip: at(T, 1)
grid:
  equation: fin
  method: [classical, ideal, svf]
  optimizer: newton
  cost: [paper, energy]
  modes: 31
  qubits: 6..8
