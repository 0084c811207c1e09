package org.umaxpro.compare.internal.accuracy;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Provider;
import org.umaxpro.api.analysis.SurrogateFitter;
import org.umaxpro.api.sampling.Sampler;

/** The providers of one comparison; a later one in a list outranks an earlier one. */
public record Installed(List<Sampler> samplers, List<SurrogateFitter> fitters) {
  /** Returns the best sampler of each id, in the order of the ids on every host. */
  List<Sampler> distinctSamplers() {
    Map<String, Sampler> byId = new TreeMap<>();
    samplers.forEach(sampler -> byId.put(sampler.id(), sampler));
    return List.copyOf(byId.values());
  }

  /** Returns the sampler that estimates true values; its error falls fastest in large samples. */
  Sampler referenceSampler() {
    return Provider.select("sampler to estimate the truth with,", "sobol", distinctSamplers());
  }

  /** Returns the best fitter. */
  public SurrogateFitter fitter() {
    if (fitters.isEmpty()) {
      throw new InvalidInputException("this comparison needs the surrogate bundle; install it");
    }
    return fitters.get(fitters.size() - 1);
  }
}
