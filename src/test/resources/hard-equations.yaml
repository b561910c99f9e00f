# Equations on which a solver can be silently wrong. HardCasesIT has their right values.
equations:
  sound:        # u does not depend on a
    params: {a: 1}
    fields:
      u: {rhs: dx(p)/a, initial: sin(2*pi*x), exact: sin(2*pi*x)*cos(2*pi*t)}
      p: {rhs: a*dx(u), initial: 0}
  string:       # with cfl 0.3/c and final time 0.9/c, u does not depend on c
    params: {c: 1}
    fields:
      u: {rhs: p, initial: sin(2*pi*x), exact: sin(2*pi*x)*cos(2*pi*c*t)}
      p: {rhs: c^2*dxx(u), initial: 0}
  hyper:
    fields:
      u: {rhs: -1e-3*dxxxx(u), initial: sin(2*pi*x), exact: exp(-16e-3*pi^4*t)*sin(2*pi*x)}
  heat:
    fields:
      u: {rhs: dxx(u), initial: 1 + sin(2*pi*x), exact: 1 + exp(-4*pi^2*t)*sin(2*pi*x)}
  late-source:
    fields:
      u: {rhs: t*sin(20*pi*x), initial: 0, exact: t^2/2*sin(20*pi*x)}
  ripple:
    fields:
      u: {rhs: -dx(u), initial: 1 + 0.05*sin(20*pi*x)}
  flame:        # Kuramoto-Sivashinsky on a length of 32 pi
    params: {L: 100.53096491487338}
    fields:
      u: {rhs: -dxx(u)/L^2 - dxxxx(u)/L^4 - dx(u^2)/2/L, initial: cos(2*pi*x)*(1 + sin(2*pi*x - 1/16))}
  heated:
    fields:
      u: {rhs: 1e7*sin(2*pi*x), initial: 0}
  logistic:
    fields:
      u: {rhs: 0.01*dxx(u) + u*(1 - u/1e9), initial: 1 + 0.5*sin(2*pi*x)}
  ramp:         # Heun is exact here
    fields:
      u: {rhs: sin(2*pi*x), initial: 0, exact: t*sin(2*pi*x)}
  aliased:
    fields:
      u: {rhs: -dx(u), initial: cos(16*pi*x), exact: cos(16*pi*(x - t))}
grid: {equation: ramp, method: [classical, ideal], qubits: 4..7}
