samples: 32
grid:
  equation: advection
  method: classical
  scheme: heun
  qubits: 14..16
  final_time: 1/1024
  params: {x0: {from: 0.3, to: 0.7, step: 0.001}}
