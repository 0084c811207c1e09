# The manifest of this study lists a digest for each of the model's files.
format: 1
name: Euler strut, with its files watched
variables:
  E: {distribution: lognormal, mean: 210, cov: 5%, unit: GPa}
  d: {distribution: normal, mean: 30, std: 0.5, unit: mm}
  ends: {distribution: categorical, values: [pinned, fixed]}
constants: {L: 2000}
sampling: {sampler: lhs, n: 6, seed: 1}
model:
  type: command
  command: [awk, -f, strut.awk, input.txt]
  templates: [input.txt]
  files: [strut.awk]
  environment: {LC_ALL: C}
  responses:
    P_cr: {regex: 'critical load\s*=\s*(\S+)'}
execution: {keep: none}
