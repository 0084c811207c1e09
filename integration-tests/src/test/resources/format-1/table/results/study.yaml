format: 1
name: study
variables:
  a: {distribution: uniform, min: 1, max: 2}
sampling:
  sampler: lhs
  n: 6
  replicates: 1
  seed: 1
  placement: random
