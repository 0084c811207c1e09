name: Chosen runs, a curve and a response that was read later
variables:
  R: {distribution: normal, mean: 5, std: 0.6}
  S: {distribution: normal, mean: 2, std: 0.8}
sampling: {n: 4, seed: 1}
model:
  type: command
  command: [sh, solve.sh, "{{R}}"]
  files: [solve.sh]
  responses:
    capacity: {file: path.csv, column: force, reduce: max, unit: kN}
    path: {file: path.csv, column: force, against: slip, reduce: curve}
derived: {g: capacity^3 - S^3}
analysis: {failure: {breaks: g < 0}}
reliability: {method: adaptive, max_runs: 20, batch: 2, target_beta: 2.5}
