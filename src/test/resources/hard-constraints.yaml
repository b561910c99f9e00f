# Constraints that are hard to solve or to tell from those with no solution. Each exact is a closed form.
equations:
  # With no solution, or with many.
  bratu-past-its-fold: {boundary: dirichlet, fields: {u: {constraint: dxx(u) + 4*exp(u)}}}
  square-past-its-fold: {boundary: dirichlet, fields: {u: {constraint: dxx(u) + u^2 + 23}}}
  no-real-root: {fields: {u: {constraint: u^2 + 1, initial: 1}}}
  forced-at-resonance: {boundary: dirichlet, fields: {u: {constraint: dxx(u) + pi^2*u = 1}}}
  free-at-resonance: {boundary: dirichlet, fields: {u: {constraint: dxx(u) + pi^2*u = sin(2*pi*x)}}}
  seventh-resonance: {boundary: dirichlet, fields: {u: {constraint: dxx(u) + 49*pi^2*u}}}
  resonant-on-16-points: {boundary: dirichlet, fields: {u: {constraint: dxx(u) + (32*sin(pi/32))^2*u = sin(2*pi*x)}}}
  any-constant: {fields: {u: {constraint: dxx(u) = u*dx(u)}}}
  first-difference: {fields: {u: {constraint: dx(u) = sin(2*pi*x)}}}
  any-function-of-y:
    domain: &square {x: [0, 1], y: [0, 1]}
    fields: {u: {constraint: dxx(u) = sin(2*pi*x)}}
  resonant-membrane:
    domain: *square
    boundary: dirichlet
    fields: {u: {constraint: laplace(u) + 2*pi^2*u = sin(2*pi*x)*sin(pi*y)}}
  heated-past-its-fold:
    boundary: dirichlet
    fields:
      u: {constraint: dxx(u) + u^2 + a*sin(pi*x)}
      a: {rhs: 100*sin(pi*x), initial: 0}
  fading-coefficient:
    fields:
      u: {constraint: a*u = 1}
      a: {rhs: -2.5, initial: 1}

  # With one.
  near-resonance: {boundary: dirichlet, fields: {u: {constraint: dxx(u) + 9*u = sin(pi*x), exact: sin(pi*x)/(9 - pi^2)}}}
  sloping-walls:
    boundary: {left: neumann, right: {slope: 1}}
    fields: {u: {constraint: dxx(u) = 1 + cos(pi*x), exact: x^2/2 - 1/6 - cos(pi*x)/pi^2}}
  varying-ring:
    fields: {u: {constraint: dx((2 + sin(2*pi*x))*dx(u)) = -8*pi^2*cos(2*pi*x)*(1 + sin(2*pi*x)), exact: cos(2*pi*x)}}
  varying-rod:
    boundary: {left: dirichlet, right: {value: 1}}
    fields: {u: {constraint: dx((1 + x)*dx(u)), exact: log(1 + x)/log(2)}}
  pair:
    boundary: dirichlet
    fields:
      u: {constraint: -dxx(u) + v = (pi^2 + 2)*sin(pi*x), exact: sin(pi*x)}
      v: {constraint: dxx(v) - u = -(2*pi^2 + 1)*sin(pi*x), exact: 2*sin(pi*x)}
  chain:
    fields:
      w: {constraint: w = exp(u), exact: exp(sin(2*pi*x))}
      u: {constraint: -dxx(u) == 4*pi^2*sin(2*pi*x), exact: sin(2*pi*x)}
  beam: {boundary: dirichlet, fields: {u: {constraint: dxxxx(u) = 1, exact: (x^4 - 2*x^3 + x)/24}}}
  in-si-units:
    domain: [0, 1e-7]
    boundary: dirichlet
    fields: {u: {constraint: -1e-10*dxx(u) = 1e3, exact: 5e12*x*(1e-7 - x)}}
  complex:
    fields: {p: {complex: true, constraint: i*dxx(p) + p = (1 - 4*pi^2*i)*exp(2*pi*i*x), exact: exp(2*pi*i*x)}}
  flat-at-its-guess:
    fields: {u: {constraint: -dxx(u) + u^3 = 4*pi^2*sin(2*pi*x) + (1 + sin(2*pi*x))^3, exact: 1 + sin(2*pi*x)}}
  far-from-its-guess:
    boundary: dirichlet
    fields: {u: {constraint: -dxx(u) + sinh(u) = 12*pi^2*sin(pi*x) + sinh(12*sin(pi*x)), exact: 12*sin(pi*x)}}
  held-by-its-integral:
    boundary: neumann
    fields: {u: {constraint: dxx(u) - integral(u) = cos(pi*x) - 2, exact: 2 - cos(pi*x)/pi^2}}
  held-in-a-plane:
    domain: *square
    boundary: neumann
    fields: {u: {constraint: laplace(u) - integral(u) = cos(pi*x) - 2, exact: 2 - cos(pi*x)/pi^2}}
  kirchhoff:
    boundary: dirichlet
    fields: {u: {constraint: -(1 + 10*integral(u^2))*dxx(u) = 6*pi^2*sin(pi*x), exact: sin(pi*x)}}
  varying-torus:
    domain: *square
    fields:
      u:
        constraint: dx((2 + sin(2*pi*y))*dx(u)) + dyy(u) = -4*pi^2*(2 + sin(2*pi*y))*sin(2*pi*x)
        exact: sin(2*pi*x)

  # Beside fields that evolve.
  moving-wall:
    fields:
      u:
        rhs: v - u
        initial: 0
        exact: (1 - x)*(sin(t) - cos(t) + exp(-t))/2
        boundary: {left: {value: (sin(t) - cos(t) + exp(-t))/2}, right: dirichlet}
      v: {constraint: dxx(v), boundary: {left: {value: sin(t)}, right: dirichlet}}
  # On 8 points, a second difference multiplies the sine by -k.
  growing-mean:
    params: {k: 37.49033200812192}
    fields:
      u: {rhs: 1 + k*V, initial: sin(2*pi*x), exact: t + exp(-t)*sin(2*pi*x)}
      V: {constraint: dxx(V) = u}
  reciprocal:
    fields:
      u: {rhs: 1/V, initial: 1, exact: sqrt(1 + 2*t)}
      V: {constraint: V + W = 2*u}
      W: {constraint: W = V}
  over-a-known-field: {fields: {u: {constraint: u/a = 1, exact: 1 + t}, a: {rhs: 1, initial: 1}}}
  cahn-hilliard:
    fields:
      u: {rhs: dxx(m), initial: 0.1*cos(2*pi*x)}
      m: {constraint: m = u^3 - u - 0.05*dxx(u)}
