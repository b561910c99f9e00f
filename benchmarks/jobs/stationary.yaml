# Equations for benchmarks/run stationary. Each pair has one source and one grid.
equations:
  poisson-rod: {boundary: dirichlet, fields: {u: {constraint: dxx(u) + x*exp(x)}}}
  heat-rod: {boundary: dirichlet, fields: {u: {rhs: dxx(u) + x*exp(x), initial: sin(pi*x)}}}
  poisson-ring: {fields: {u: {constraint: dxx(u) + sin(2*pi*x)^3}}}
  heat-ring: {fields: {u: {rhs: dxx(u) + sin(2*pi*x)^3, initial: cos(2*pi*x)}}}
  poisson-box:
    domain: &square {x: [0, 1], y: [0, 1]}
    boundary: dirichlet
    fields: {u: {constraint: laplace(u) + x*exp(y)}}
  heat-box:
    domain: *square
    boundary: dirichlet
    fields: {u: {rhs: laplace(u) + x*exp(y), initial: sin(pi*x)*sin(pi*y)}}
  poisson-torus:
    domain: *square
    fields: {u: {constraint: laplace(u) + sin(2*pi*x)^3*cos(2*pi*y)}}
  heat-torus:
    domain: *square
    fields: {u: {rhs: laplace(u) + sin(2*pi*x)^3*cos(2*pi*y), initial: cos(2*pi*x)}}
