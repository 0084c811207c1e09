format: 1
name: study
variables:
  x: {distribution: uniform, min: 0, max: 1}
sampling:
  sampler: lhs
  n: 6
  replicates: 1
  seed: 1
  placement: random
model:
  type: umbridge
  url: http://127.0.0.1:45105
  version: 1
  inputs: [[x], [2*x, 0.3]]
  config:
    level: 2
    mesh: {fine: true, sizes: [1, 0.5]}
  responses: [a, b, c]
  retries: 0
