variables:
  a: {distribution: uniform, min: 1, max: 2}
sampling: {sampler: sobol, n: 4, seed: 1}
model: {type: dakota-driver, command: [sh, driver.sh], files: [driver.sh], responses: [f]}
execution: {keep: none}
