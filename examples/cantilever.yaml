# A cantilever beam with two loads at its tip, from Vořechovský and Mašek's paper. The paper gives
# no section; this one makes both reliability indices about 3.
name: Cantilever beam

variables:
  R: {distribution: normal, mean: 40000, std: 2000, unit: psi}    # yield stress
  E: {distribution: normal, mean: 2.9e7, cov: 5%, unit: psi}      # Young's modulus
  X: {distribution: normal, mean: 500, std: 100, unit: lbf}       # horizontal load
  Y: {distribution: normal, mean: 1000, std: 100, unit: lbf}      # vertical load

constants: {L: 100, w: 2.451, t: 3.884, D0: 2.2535}               # inches

sampling: {sampler: umaxpro, n: 64, seed: 1}

model:
  type: formula
  responses:
    S: 6*L*Y/(w*t^2) + 6*L*X/(w^2*t)                              # stress at the root
    D: 4*L^3/(E*w*t) * sqrt((Y/t^2)^2 + (X/w^2)^2)                # displacement of the tip

analysis:
  percentiles: [5, 95]
  failure:
    yield: S > R
    deflection: D > D0
  surrogate: true       # 64 runs hardly ever see a failure, but the surrogate does
