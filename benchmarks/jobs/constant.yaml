# For benchmarks on wide circuits: advection of a constant. A call takes as long as on any other
# data, and the fit before it takes seconds, not minutes.
equations:
  constant:
    fields: {u: {rhs: -dx(u), initial: 1}}
