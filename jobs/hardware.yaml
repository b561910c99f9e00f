# Would it work on real hardware? The best method of jobs/few-shots.yaml, on noisy gates.
name: hardware
grids:
  # The figures published for Quantinuum's Helios (arXiv:2511.05465).
  - &helios
    equation: [advection, wave, burgers]
    qubits: 6
    optimizer: newton
    cost: increment
    shots: 20_000
    seed: 1..20
    cnot_error: 7.9e-4
    gate_error: 2.5e-5
    readout_error: 3.3e-4
    mitigation: [none, rescale, zne, both]

  # What the shots cost on faultless gates, and what the noise costs with unlimited shots.
  - &faultless {<<: *helios, method: [ideal, sef], cnot_error: 0, gate_error: 0, readout_error: 0}
  - {<<: *helios, method: svf, cost: [increment, paper]}

  # The worst CNOTs that stay within twice the error of ideal. A run of Burgers takes seconds,
  # so with shots it is searched only under the mitigation that does best above.
  - <<: *helios
    method: [svf, sef]
    find: {most: cnot_error, between: [1e-6, 1e-2], within: 2}
    exclude: {equation: burgers, method: sef, mitigation: [none, zne, both]}

  # The shortest relaxation time that does, as the only fault.
  - {<<: *faultless, method: svf, find: {least: t1, between: [100, 1e7], within: 2}}
