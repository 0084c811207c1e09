# In "interrupted", two runs were collected, three finished after umaxpro had left,
# and two were never submitted.
format: 1
variables:
  x: {distribution: uniform, min: 0, max: 1}
sampling: {sampler: lhs, n: 7, seed: 1, placement: midpoint}
model:
  type: command
  command: [sh, solve.sh, '{{x}}']
  files: [solve.sh]
  responses:
    y: {regex: 'y = (\S+)'}
execution: {executor: slurm, poll: 500ms, max_submitted: 3}
