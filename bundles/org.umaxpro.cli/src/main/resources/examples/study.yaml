# A study to start from. It runs as it is: umaxpro run study.yaml
# Paths are relative to this file. A study can run programs, so trust it as you would a Makefile.
format: 1
name: Tension bar

# The random inputs. mean, std and cov describe the variable itself, also for a lognormal.
# 'umaxpro list' shows every distribution.
variables:
  f_y: {distribution: lognormal, mean: 280, cov: 7%, unit: MPa}
  G: {distribution: normal, mean: 30000, std: 3000, unit: N}
  Q: {distribution: gumbel, mean: 25000, cov: 20%, unit: N}
  # t: {distribution: normal, mean: 10, std: 2, truncate: {min: 4}}
  # bolts: {distribution: integer, min: 2, max: 6}
  # grade: {distribution: categorical, values: [S235, S355]}

constants:
  A: 280

# Pairs that are not listed are independent. spearman and gaussian work too.
correlations:
  - {between: [G, Q], pearson: 0.3}

sampling:
  sampler: umaxpro
  n: 48               # runs in each replicate; 'umaxpro extend' adds more later
  replicates: 1       # several independent designs give intervals that are not approximate
  seed: 1

model:
  type: formula
  responses:
    stress: (G + Q) / A
    margin: f_y - stress

# For a CalculiX deck, write {{G}} where a value goes, and use this model instead:
# model:
#   type: calculix
#   deck: beam.inp
#   responses:
#     stress: {result: stress, set: EALL, component: mises, reduce: max}
#
# For any other program:
# model:
#   type: command
#   command: [python3, solve.py]
#   templates: [input.txt]
#   files: [solve.py]
#   timeout: 10m
#   responses:
#     stress: {file: out.txt, regex: 'stress\s*=\s*(\S+)'}

analysis:
  percentiles: [5, 50, 95]
  failure:
    yielding: stress > f_y
  surrogate: true     # also estimate through a Gaussian process

# For a small probability, put runs where failure is, and judge it against a target:
# reliability: {target_beta: 3.8}

# execution: {workers: 4, retries: 1, keep: failed}
# execution: {executor: slurm, partition: short, time: 30m}
