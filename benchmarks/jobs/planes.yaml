# Problems in a plane, for timing a cost call and a classical step.
equations:
  heat-torus: &heat
    domain: {x: [0, 1], y: [0, 2]}
    fields: {u: {rhs: laplace(u)/100, initial: &pulse exp(-((x - 0.45)^2 + (y - 0.9)^2/4)/0.02)}}
  heat-box: {<<: *heat, boundary: dirichlet}
  drift-channel:
    <<: *heat
    boundary: {bottom: dirichlet, top: dirichlet}
    fields: {u: {rhs: -dx(u) - dy(u)/4 + laplace(u)/100, initial: *pulse}}
  burgers-torus: &burgers
    <<: *heat
    fields: {u: {rhs: -u*dx(u) - u*dy(u) + laplace(u)/80, initial: *pulse}}
  burgers-box: {<<: *burgers, boundary: dirichlet}
