# Slopes that read their field, data along the walls of a plane, and one-sided differences. walls.csv is problems.py's output.
name: walls
equations:
  cooling:
    boundary: {left: neumann, right: {slope: -tan(1)*(u - 20)}}
    fields:
      u: {rhs: dxx(u), initial: 20 + 60*cos(x), exact: 20 + 60*exp(-t)*cos(x)}
  settling:   # nothing passes either wall; `exact` is where it ends
    boundary: {left: {slope: 5*c}, right: {slope: 5*c}}
    fields:
      c: {rhs: -dx(c - 0.2*dx(c)), initial: 1, exact: 5*exp(5*x)/(exp(5) - 1)}
  radiating:   # `exact` is where it ends
    boundary: {left: {value: 2}, right: {slope: -u^4}}
    fields:
      u: {rhs: dxx(u), initial: 2 - x^2, exact: 2 - x}
  plane-plate:
    domain: {x: [0, 1], y: [0, 0.5]}
    boundary:
      left: {value: exp(t/2)*cos(y)}
      right: {slope: exp(t/2 + 1)*cos(y)}
      bottom: neumann
      top: {value: exp(t/2 + x)*cos(0.5)}
    fields:
      u: {rhs: laplace(u) + u/2, initial: exp(x)*cos(y), exact: exp(t/2 + x)*cos(y)}
  upwind:
    fields:
      u: {rhs: -dx_backward(u), initial: sin(2*pi*x), exact: sin(2*pi*(x - t))}
  shock:
    fields:
      u: {rhs: -dx_backward(u^2/2), initial: 1 + 0.5*sin(2*pi*x)}
  gusty:   # what the wall multiplies by changes, beside data that does
    boundary: {left: {value: 1 + sin(3*t)}, right: {slope: (1 + 4*t)*(cos(t) - u)}}
    fields:
      u: {rhs: dx((1 + x)*dx(u))/9 - u*dx(u)/2, initial: 1 - x^2*(1 - x)^2}
  absorbing:   # each part's slope reads the other part
    boundary: {left: {slope: -2*i*psi}, right: {slope: 2*i*psi - t}}
    fields:
      psi: {complex: true, rhs: i*dxx(psi)/20, initial: exp(-30*(x - 0.5)^2 + 2*i*x)}
  wetting:   # its differences read two ghosts
    boundary: {left: {slope: u/2 - 0.1}, right: {slope: -u^3}}
    fields:
      u: {rhs: dxx(u^3 - u)/90 - dxxxx(u)/9000 + dxxx(u)/900, initial: cos(pi*x)/2}
  beam:
    boundary: {left: {slope: u/2 - 0.1}, right: {slope: -u}}
    fields:
      u: {rhs: dxxx(u)/900 - dxxxx(u)/9000, initial: cos(pi*x)/2}
  rod:
    boundary: {left: {slope: 2*(u - 1)}, right: {slope: -30*u}}
    fields:
      u: {constraint: -dxx(u) = exp(x)}
  screened:   # the wall's field is constrained
    fields:
      u: {rhs: dxx(u)/9 - dx(u*dx(v))/9, initial: 1 + cos(pi*x)/2, boundary: neumann}
      v: {constraint: -dxx(v) = u, boundary: {left: neumann, right: {slope: -(1 + t)*v}}}
  glowing:
    boundary: {left: {value: 2}, right: {slope: -u^4}}
    fields:
      u: {constraint: dxx(u) = x}
  plane-cooling:   # the mixed difference reads the corners
    domain: {x: [0, 1], y: [0, 2]}
    boundary:
      left: {slope: (1 + y)*(u - sin(y))}
      right: {value: y*t + 1}
      bottom: {slope: 2*u - x}
      top: {slope: cos(x + t)}
    fields:
      u: {rhs: laplace(u)/9 + dx(dy(u))/30 - u*dy(u)/5, initial: 1 + x*(1 - x)*cos(y)}
  plane-glowing:
    domain: {x: [0, 1], y: [0, 1]}
    boundary: {bottom: {value: 1 + sin(2*pi*x)/2}, top: {slope: -u^4*(2 + cos(2*pi*x))}}
    fields:
      u: {rhs: laplace(u)/9 - dx_backward(u) + dy_forward(u)/3, initial: 1}
  lid:   # its data jumps at two corners
    domain: {x: [0, 1], y: [0, 1]}
    boundary: {left: dirichlet, right: dirichlet, bottom: dirichlet, top: {value: 1}}
    fields:
      u: {constraint: laplace(u)}
  plane-flux:   # its mean is free
    domain: {x: [0, 1], y: [0, 1]}
    boundary: {left: {slope: y}, right: {slope: y + 1}, bottom: {slope: x}, top: {slope: x}}
    fields:
      u: {constraint: laplace(u) = 1}
grids:
  - {equation: [settling, radiating], method: classical, qubits: [4, 5, 6], scheme: backward-euler, dt: 1, final_time: 20}
  - {equation: cooling, method: classical, qubits: [4, 5, 6], scheme: crank-nicolson}
  - {equation: plane-plate, method: classical, qubits: [3, 4], scheme: crank-nicolson, dt: dx, final_time: 0.25}
  - {equation: [upwind, shock], method: [classical, ideal], qubits: [5, 6], modes: 15, scheme: euler, final_time: 0.5}
  - {equation: [gusty, absorbing, wetting, beam, screened], method: classical, qubits: 4, scheme: [rk4, crank-nicolson], cfl: 0.125, final_time: 0.125}
  - {equation: [plane-cooling, plane-glowing], method: classical, qubits: 3, scheme: [heun, crank-nicolson], cfl: 0.125, final_time: 0.0625}
  - {equation: [rod, glowing, lid, plane-flux], method: classical, qubits: 3}
