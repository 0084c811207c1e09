# A steel rod in tension. It yields when its stress passes its strength.
name: Tie rod
variables:
  fy: {distribution: lognormal, mean: 400, cov: 7%, unit: MPa}
  F: {distribution: gumbel, mean: 60000, cov: 20%, unit: N}
constants: {d: 22}
model:
  type: formula
  responses: {stress: 4*F/(pi*d^2)}
analysis:
  percentiles: [95]
  failure: {yields: stress > fy}
reliability: {target_beta: 3.8}
