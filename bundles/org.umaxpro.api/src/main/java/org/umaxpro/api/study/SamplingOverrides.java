package org.umaxpro.api.study;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.umaxpro.api.Setting;
import org.umaxpro.api.sampling.SampleRequest;

/**
 * Choices that replace those of a study file's {@code sampling} section. For a study built in code
 * they are all the choices: see {@link StudyDefinition#withSampling}. Immutable.
 *
 * @since 1.0
 */
public final class SamplingOverrides {
  private final Map<String, Setting> settings;
  private final UnaryOperator<SampleRequest> tuning;

  private SamplingOverrides(Map<String, Setting> settings, UnaryOperator<SampleRequest> tuning) {
    this.settings = settings;
    this.tuning = tuning;
  }

  /**
   * Chooses nothing, and so leaves a file as it is.
   *
   * @return no choices
   */
  public static SamplingOverrides none() {
    return new SamplingOverrides(Map.of(), UnaryOperator.identity());
  }

  /**
   * Swaps the sampler. Options in the file that it cannot honour are dropped with a warning.
   *
   * @param id an installed sampler's id
   * @return a copy
   */
  public SamplingOverrides withSampler(String id) {
    return with("sampler", id);
  }

  /**
   * Sets the number of runs in each replicate.
   *
   * @param n at least 1
   * @return a copy
   */
  public SamplingOverrides withSize(int n) {
    return with("n", n);
  }

  /**
   * Sets the number of independent designs.
   *
   * @param count at least 1
   * @return a copy
   */
  public SamplingOverrides withReplicates(int count) {
    return with("replicates", count);
  }

  /**
   * Sets the seed.
   *
   * @param seed any number
   * @return a copy
   */
  public SamplingOverrides withSeed(long seed) {
    return with("seed", seed);
  }

  /**
   * Sets further options, such as {@code request -> request.withEffort(Effort.QUICK)}.
   *
   * @param options changes the request for the first replicate
   * @return a copy
   */
  public SamplingOverrides withOptions(UnaryOperator<SampleRequest> options) {
    return new SamplingOverrides(settings, options);
  }

  /** {@return the replaced values, under their keys in the {@code sampling} section} */
  public Map<String, Setting> settings() {
    return settings;
  }

  /**
   * Applies the further options to a request.
   *
   * @param request the study's own
   * @return the changed request
   */
  public SampleRequest applyOptions(SampleRequest request) {
    return tuning.apply(request);
  }

  private SamplingOverrides with(String key, Object value) {
    Map<String, Setting> changed = new HashMap<>(settings);
    changed.put(key, Setting.of(value).named(key));
    return new SamplingOverrides(Map.copyOf(changed), tuning);
  }
}
