# For benchmarks/run commit: walls with data, a function of a field, and a plane.
equations:
  driven:
    boundary: {left: {value: sin(3*t)}, right: {slope: t}}
    fields: {u: {rhs: dxx(u) - dx(u), initial: 0}}
  pendulum:
    boundary: neumann
    fields: {u: {rhs: dxx(u)/9 - sin(u), initial: cos(pi*x)}}
  box:
    domain: {x: [0, 1], y: [0, 1]}
    boundary: dirichlet
    fields: {u: {rhs: laplace(u) + x*y*t, initial: sin(pi*x)*sin(pi*y)}}
