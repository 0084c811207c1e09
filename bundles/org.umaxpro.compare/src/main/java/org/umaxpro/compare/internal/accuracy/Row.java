package org.umaxpro.compare.internal.accuracy;

import org.umaxpro.api.compare.SamplerErrors;

/** One sampler's errors at one size. */
record Row(
    @Override String sampler,
    @Override int size,
    @Override long failedRuns,
    Errors errors,
    @Override boolean best)
    implements SamplerErrors {
  @Override
  public int designs() {
    return errors.designs();
  }

  @Override
  public double average() {
    return errors.average();
  }

  @Override
  public double bias() {
    return errors.bias();
  }

  @Override
  public double biasError() {
    return errors.biasError();
  }

  @Override
  public double spread() {
    return errors.spread();
  }

  @Override
  public double spreadError() {
    return errors.spreadError();
  }

  @Override
  public double rmse() {
    return errors.rmse();
  }

  @Override
  public double rmseError() {
    return errors.rmseError();
  }

  @Override
  public boolean biased() {
    return errors.isBiased();
  }
}
