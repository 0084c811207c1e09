# The meso-scale concrete beam of Vořechovský and Mašek, in three-point bending under 1 N.
# It needs CalculiX. docs/concrete-beam.md says how the model differs from theirs.
format: 1
name: Concrete beam in three-point bending
variables:
  E_aggregate: {distribution: lognormal, mean: 60.0, cov: 17.5%, unit: GPa}
  E_matrix: {distribution: lognormal, mean: 27.5, cov: 22.5%, unit: GPa}
  E_itz: {distribution: lognormal, mean: 17.5, cov: 30%, unit: GPa}
correlations:
  - {between: [E_matrix, E_itz], pearson: 0.7}
sampling: {sampler: umaxpro, n: 32, seed: 1}
model:
  type: calculix
  deck: beam.inp
  timeout: 5m
  responses: # the peak tensile stress of each phase in MPa, and the deflection in mm
    aggregate: {result: stress, set: AGGREGATE, component: principal1, reduce: max}
    matrix: {result: stress, set: MATRIX, component: principal1, reduce: max}
    itz: {result: stress, set: ITZ, component: principal1, reduce: max}
    deflection: {result: displacement, set: LOADED, component: y, reduce: absmax}
analysis:
  percentiles: [95]
  surrogate: true
