# A steel cantilever with a load at its tip, solved by CalculiX.
# Beam theory gives tip = 4 P L^3 / (E b h^3) and f1 = 0.1615 h / L^2 * sqrt(E / density).
format: 1
name: Cantilever in CalculiX
variables:
  E: {distribution: lognormal, mean: 210, cov: 5%, unit: GPa}
  P: {distribution: gumbel, mean: 1000, cov: 20%, unit: N}
  h: {distribution: normal, mean: 40, std: 0.8, unit: mm}
constants: {L: 1000, b: 50}
sampling: {sampler: umaxpro, n: 4, seed: 1}
model:
  type: calculix
  deck: beam.inp
  timeout: 1m
  responses:
    tip: {result: displacement, set: TIP, component: z, reduce: absmax}
    reaction: {result: reaction, set: ROOT, component: z, reduce: sum}
    f1: {result: frequency, mode: 1}
analysis:
  percentiles: [5, 50, 95]
  failure: {too_flexible: tip > L/125}
execution: {keep: none}
