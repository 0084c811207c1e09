name: Runs made elsewhere, with a correction and a batch that is awaited
variables:
  R: {distribution: normal, mean: 5, std: 0.6}
  S: {distribution: normal, mean: 2, std: 0.8}
analysis: {failure: {breaks: capacity^3 < S^3}}
reliability: {method: adaptive, batch: 2}
