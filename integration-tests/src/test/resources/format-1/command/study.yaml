# Any program as a model. Here it is a small awk script that stands in for a solver.
format: 1
name: Euler strut, by an external program
variables:
  E: {distribution: lognormal, mean: 210, cov: 5%, unit: GPa}
  d: {distribution: normal, mean: 30, std: 0.5, unit: mm}
  ends: {distribution: categorical, values: [pinned, fixed]}
constants: {L: 2000}
sampling: {n: 12, seed: 1}
model:
  type: command
  command: [awk, -f, strut.awk, input.txt] # an argument list; no shell reads it
  templates: [input.txt] # its {{placeholders}} are filled in for each run
  files: [strut.awk] # copied as it is
  environment: {LC_ALL: C}
  timeout: 1m
  responses:
    P_cr: {regex: 'critical load\s*=\s*(\S+)'} # with no file named, from standard output
analysis:
  percentiles: [50]
  surrogate: true
execution: {keep: none}
