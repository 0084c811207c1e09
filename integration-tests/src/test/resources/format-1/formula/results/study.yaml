format: 1
name: Every kind of variable
variables:
  x: {distribution: normal, mean: 10, cov: 10%, unit: mm}
  r: {distribution: lognormal, mean: 5, std: 0.5}
  q:
    distribution: gumbel
    mean: 100
    std: 20
    truncate: {max: 250}
  σ_y: {distribution: weibull, shape: 12, scale: 4.2}
  u: {distribution: uniform, min: 0, max: 2}
  lu: {distribution: log-uniform, min: 1, max: 100}
  t: {distribution: triangular, min: 0, mode: 1, max: 3}
  b: {distribution: beta, alpha: 2, beta: 5}
  ga: {distribution: gamma, mean: 3, std: 1}
  ex: {distribution: exponential, rate: 2}
  gm: {distribution: gumbel-min, mean: 8, std: 1}
  fr: {distribution: frechet, mean: 4, std: 1}
  bars: {distribution: integer, min: 2, max: 5}
  size: {distribution: levels, values: [8, 12, 20]}
  wood: {distribution: categorical, values: [oak, elm]}
constants:
  k: 2
correlations:
- {between: [x, r], pearson: 0.5}
- {between: [u, t], spearman: 0.3}
- {between: [ga, ex], gaussian: -0.2}
sampling:
  sampler: umaxpro
  n: 6
  replicates: 2
  seed: 1
  placement: random
  effort: quick
model:
  type: formula
  responses: {y: '(x + k*r) * if(wood == "elm", 2, 1) + 0*sqrt(125 - q)', rest: σ_y + u + lu + t + b + ga + ex + gm + fr + bars + size}
analysis:
  percentiles: [5, 50, 97.5]
  failure: {high: y > 38}
