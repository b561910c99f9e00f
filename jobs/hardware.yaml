# What would the paper's problems cost on a real machine, and by which method least?
name: hardware
grids:
  # The floor that noise sets: every circuit's mean, as with unlimited shots.
  - &floor
    equation: [advection, wave, burgers]
    method: svf
    qubits: 6
    optimizer: newton
    cost: increment
    design: [paper, compact, register]
    device: [ibm-kingston, quantinuum-helios]
    mitigation: [none, rescale, zne, both]
    calibrate: run
    seed: 1..20
  - {<<: *floor, cost: paper, design: paper, device: quantinuum-helios, calibrate: call}

  # The fewest shots that stay within twice the error of ideal.
  - &search
    <<: *floor
    equation: [advection, wave]
    method: sef
    mitigation: [rescale, both]
    find: {least: shots, between: [1e3, 1e6], within: 2}
  - {<<: *search, equation: advection, design: register, device: ibm-kingston, calibrate: [call, step]}

  # A noisy run of Burgers takes seconds to simulate, and a minute in the compact design.
  - {<<: *search, equation: burgers, design: register, mitigation: rescale}
  - {<<: *search, equation: burgers, design: paper, device: quantinuum-helios, mitigation: rescale}

  # The cheapest answers on ibm-kingston again, on seeds that no search has seen.
  - &again {<<: *floor, method: sef, design: register, device: ibm-kingston, mitigation: rescale, seed: 101..140,
            equation: burgers, shots: [13_300, 17_800]}
  - {<<: *again, equation: advection, shots: 5620}
  - {<<: *again, equation: wave, shots: 15_400}

  # What each design makes of the same shots on faultless gates.
  - {equation: [advection, wave, burgers], qubits: 6, optimizer: newton, cost: increment,
     design: [paper, compact, register], shots: 20_000, seed: 1..20}
