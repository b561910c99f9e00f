name: format-2
samples: 2
equations:
  rod:
    boundary: dirichlet
    fields:
      u: {rhs: dxx(u)/100, initial: sin(pi*x), exact: exp(-pi^2*t/100)*sin(pi*x)}
  channel:
    domain: {x: [0, 1], y: [0, 1]}
    boundary: {bottom: dirichlet, top: dirichlet}
    fields:
      u: {rhs: laplace(u)/100, initial: cos(2*pi*x)*sin(pi*y)}
  packet:
    fields:
      psi: {complex: true, rhs: i*dxx(psi)/50, initial: exp(2*pi*i*x), exact: exp(2*pi*i*x - 4*pi^2*i*t/50)}
grids:
  - {equation: rod, method: ideal, modes: 1, qubits: 3..4, dt: dx/4, final_time: 1/8}
  - {equation: [channel, packet], method: classical, qubits: 3, final_time: 1/8}
  - {equation: advection, qubits: 3, modes: 1, final_time: 1/8, optimizer: newton, cost: increment, shots: 1e6, seed: 2, mitigation: rescale, t1: 1e5}
