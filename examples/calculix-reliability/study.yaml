# Is a steel strut safe enough? It can yield in bending, or buckle about its weak axis.
# CalculiX solves it, and each run goes where it best settles the failure probability.
# Beam theory gives stress = 1000 (N / (b h) + 2 Q L / (b h^2)) and critical = pi^2 E h b^3 / (12 L^2),
# and with them a reliability index of 3.854.
name: Strut in CalculiX
variables:
  fy: {distribution: lognormal, cov: 7%, characteristic: {percentile: 5, value: 355}, unit: MPa}
  E: {distribution: lognormal, mean: 210, cov: 4%, unit: GPa}
  b: {distribution: normal, mean: 40, std: 0.6, unit: mm}
  N: {distribution: gumbel, mean: 69, cov: 15%, characteristic: {percentile: 98}, unit: kN}
  Q: {distribution: gumbel, mean: 6.6, cov: 25%, characteristic: {percentile: 98}, unit: kN}
constants: {L: 2400, h: 80}
model:
  type: calculix
  deck: strut.inp
  timeout: 1m
  responses:
    stress: {result: stress, set: MIDDLE, component: xx, reduce: absmax, location: nodes, step: 1, unit: MPa}
    critical: {result: buckling, mode: 1, unit: kN}
analysis:
  failure: {collapse: stress > fy or N > critical}
reliability: {method: adaptive, max_runs: 100, tolerance: 10%, target_beta: 3.8, seed: 1}
