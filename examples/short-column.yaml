# A short rectangular column under bending and axial force. It collapses when g < 0.
# The inputs and the formula are those of Vořechovský and Mašek's paper. Their section,
# b = 5 and h = 15, nearly always fails; this one has a reliability index of 2.5.
name: Short column

variables:
  Y: {distribution: lognormal, mean: 5, std: 0.5}     # yield stress
  M: {distribution: normal, mean: 2000, std: 400}     # bending moment
  P: {distribution: normal, mean: 500, std: 100}      # axial force

constants: {b: 8.654, h: 25}                          # width and depth

correlations:
  - {between: [M, P], pearson: 0.5}

sampling: {sampler: umaxpro, n: 64, replicates: 8, seed: 1}

model:
  type: formula
  responses:
    g: 1 - 4*M/(b*h^2*Y) - P^2/(b*h*Y)^2

analysis:
  percentiles: [5, 50, 95]
  failure: {collapse: g < 0}
  surrogate: true
