# The paper's experiments. Example queries are in jobs/queries.
name: paper
grids:
  - equation: advection
    method: [classical, ideal, svf, sef]
    qubits: 3..6
    modes: [3, 7]
    shots: 1e11
    seed: 1..5
    # The paper ran SciPy's Nelder-Mead with its default options.
    optimizer: &both [nelder-mead, {name: nelder-mead, label: scipy, preset: scipy}]

  - equation: wave
    method: [classical, ideal, svf, sef]
    qubits: 3..6
    modes: 7
    shots: 1e9
    seed: 1..5
    optimizer: *both

  - equation: burgers
    method: [classical, ideal, svf, sef]
    qubits: 4..6
    modes: 7
    shots: 1e12
    seed: 1..5
    optimizer: *both

  # Cost calls a step, against M and CFL.
  - equation: advection
    method: svf
    qubits: 6
    modes: [3, 7, 15, 31]
    cfl: [1/8, 1/4, 1/2]
    optimizer: *both
