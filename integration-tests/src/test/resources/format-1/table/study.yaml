variables:
  a: {distribution: uniform, min: 1, max: 2}
sampling: {sampler: lhs, n: 6, seed: 1}
