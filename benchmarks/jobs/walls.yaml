# Pairs of problems that differ in their boundary, for timing a cost call.
equations:
  heat-ring: &heat
    fields: {u: {rhs: dxx(u)/100, initial: &pulse exp(-((x - 0.45)/0.15)^2)}}
  heat-walls: {<<: *heat, boundary: {left: {value: sin(t)}, right: neumann}}
  burgers-ring: &burgers
    fields: {u: {rhs: -u*dx(u) + dxx(u)/80, initial: *pulse}}
  burgers-walls: {<<: *burgers, boundary: dirichlet}
  drift-ring: &drift
    fields: {u: {rhs: -dx(u)/4 + dxx(u)/100, initial: *pulse}}
  drift-walls: {<<: *drift, boundary: {left: dirichlet, right: neumann}}
