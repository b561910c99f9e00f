# A European call at the price x. Its kink at expiry is smooth by the start, tau years before, and t counts further back.
name: black-scholes
equations:
  black-scholes:
    params: {K: 100, r: 0.05, sigma: 0.2, tau: 0.5}
    domain: [0, 3*K]
    boundary:
      left: dirichlet
      right: {value: 3*K - K*exp(-r*(tau + t))}
    fields:
      V:
        rhs: sigma^2*x^2/2*dxx(V) + r*x*dx(V) - r*V
        initial: >-
          x*(1 + erf((log(x/K) + (r + sigma^2/2)*tau)/(sigma*sqrt(2*tau))))/2
          - K*exp(-r*tau)*(1 + erf((log(x/K) + (r - sigma^2/2)*tau)/(sigma*sqrt(2*tau))))/2
        exact: >-
          x*(1 + erf((log(x/K) + (r + sigma^2/2)*(tau + t))/(sigma*sqrt(2*(tau + t)))))/2
          - K*exp(-r*(tau + t))*(1 + erf((log(x/K) + (r - sigma^2/2)*(tau + t))/(sigma*sqrt(2*(tau + t)))))/2
grid:
  equation: black-scholes
  method: [classical, ideal, svf]
  scheme: crank-nicolson
  dt: dx/(3*K)
  optimizer: newton
  cost: increment
  modes: 15
  final_time: 0.5
  qubits: 5..7
