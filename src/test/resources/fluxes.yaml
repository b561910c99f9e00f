# Fluxes, and coefficients that few modes cannot hold. fluxes.csv is problems.py's output.
name: fluxes
equations:
  graded-wall:
    boundary: {left: {value: 1}, right: dirichlet}
    fields:
      u: {rhs: dx((1 + x)*dx(u)), initial: 1 - log(1 + x)/log(2), exact: 1 - log(1 + x)/log(2)}
  ball:
    boundary: {left: neumann, right: dirichlet}
    fields:
      u: {rhs: dx(x^2*dx(u))/x^2, initial: sin(pi*x)/(pi*x), exact: exp(-pi^2*t)*sin(pi*x)/(pi*x)}
  ball-expanded:
    boundary: {left: neumann, right: dirichlet}
    fields:
      u: {rhs: dxx(u) + 2*dx(u)/x, initial: sin(pi*x)/(pi*x), exact: exp(-pi^2*t)*sin(pi*x)/(pi*x)}
  porous:
    fields:
      u: {rhs: 0.05*dx(u*dx(u)), initial: 1 + 0.8*cos(2*pi*x + 1)}
  drift-diffusion:   # terms with and without a slope, and a slope of no field
    fields:
      u: {rhs: -dx(u - dx(u)*(2 + v)/50 + u*dx(sin(2*pi*x))/9), initial: 1 + cos(2*pi*x)/2}
      v: {rhs: dx(dx(v))/30 - dx(-(dx(u*v) + dx(u))/40), initial: sin(2*pi*x)}
  quotient:
    boundary: neumann
    fields:
      u: {rhs: dx(dx(u)/(20 + u^2)) + dx(abs(dx(u))*dx(u))/90, initial: cos(pi*x)}
  varying-mass:
    boundary: dirichlet
    fields:
      psi: {complex: true, rhs: dx(i*(1 + x)*dx(psi))/20, initial: sin(pi*x)}
  laminate:   # its shortest wave is not zero
    fields:
      u: {rhs: dx((1.01 + sign(0.14 - abs(x - 0.5)))*dx(u))/9 + sign(x - 0.33), initial: sin(2*pi*x)}
  steep:   # a fit that is close beside its largest value can miss its smallest
    boundary: neumann
    fields:
      u: {rhs: dx(exp(16*x)*dx(u))/2e5, initial: cos(pi*x)}
  plane-laminate:
    domain: {x: [0, 1], y: [0, 2]}
    boundary: {bottom: neumann, top: dirichlet}
    fields:
      u:
        rhs: (dx((1.1 + sign(0.14 - abs(x - 0.5)))*dx(u)) + dy(y*dy(u))/y + dx(dy(u))/9)/9
        initial: sin(2*pi*x)*cos(pi*y/4)
grids:
  - {equation: graded-wall, method: classical, qubits: [4, 5, 6], scheme: backward-euler, dt: 1, final_time: 20}
  - {equation: ball, method: classical, qubits: [4, 5, 6], scheme: crank-nicolson, dt: dx/8, final_time: 0.1}
  - {equation: [ball, ball-expanded], method: ideal, qubits: [5, 6, 7], modes: [7, 15], scheme: crank-nicolson, dt: dx/8, final_time: 0.1}
  - {equation: porous, method: [classical, ideal], qubits: [4, 5], modes: 5, scheme: [heun, crank-nicolson], cfl: 0.125, final_time: 0.25}
  - {equation: [drift-diffusion, quotient, varying-mass], method: classical, qubits: 4, scheme: [rk4, crank-nicolson], cfl: 0.125, final_time: 0.125}
  - {equation: laminate, method: [classical, ideal], qubits: 5, modes: 3, scheme: [heun, backward-euler], cfl: 0.0625, final_time: 0.125}
  - {equation: steep, method: ideal, qubits: 6, modes: 15, scheme: backward-euler, cfl: 2, final_time: 0.125}
  - {equation: plane-laminate, method: [classical, ideal], qubits: 3, modes: 1, scheme: [heun, crank-nicolson], cfl: 0.125, final_time: 0.125}
