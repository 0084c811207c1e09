package org.umaxpro.study.internal.definition;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Origin;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.sampling.SearchMethod;
import org.umaxpro.internal.file.Digests;
import org.umaxpro.internal.tree.Tree;

/**
 * How a study gets its designs.
 *
 * @param seedGiven false if the request's seed was drawn, so that a stored one may replace it
 * @param imported the designs of {@code sampling.design}, if any
 * @param section the file's section with the overrides applied
 */
public record Sampling(
    Sampler sampler,
    SampleRequest request,
    int replicates,
    boolean seedGiven,
    List<Design> imported,
    Setting section) {

  /** Draws or imports the designs, one for each replicate. */
  public List<Design> designs(Monitor monitor) {
    return imported.isEmpty()
        ? section.blame(() -> sampler.sampleReplicates(request, replicates, monitor))
        : imported;
  }

  /** Returns what decides the designs, as far as the user chose it. */
  public Map<String, Object> choices() {
    if (!imported.isEmpty()) {
      return Tree.of("design", digest(), "n", request.size(), "replicates", replicates);
    }
    Map<String, Object> choices = describe(request);
    if (!seedGiven) {
      choices.remove("seed");
    }
    return choices;
  }

  /** Returns where a design of this study came from, with the sampler's defaults filled in. */
  public Map<String, Object> provenance(Design first) {
    Map<String, Object> provenance = describe(first.origin().map(Origin::request).orElse(request));
    provenance.put("version", sampler.info().version());
    provenance.put("uniform", sampler.info().isUniform());
    first.optimisation().ifPresent(achieved -> provenance.put("kernel", achieved.kernel()));
    if (!imported.isEmpty()) {
      provenance.putAll(Tree.of("sampler", "imported", "design", digest()));
      provenance.keySet().removeAll(Set.of("version", "uniform", "placement", "search", "effort"));
    }
    return provenance;
  }

  /** Returns the keys of the section that describe a request. */
  public Map<String, Object> describe(SampleRequest drawn) {
    Map<String, Object> keys =
        Tree.of(
            "sampler",
            sampler.id(),
            "n",
            drawn.size(),
            "replicates",
            replicates,
            "seed",
            drawn.seed());
    drawn
        .placement()
        .ifPresent(choice -> keys.put("placement", choice.name().toLowerCase(Locale.ROOT)));
    // The default is left out, so that naming it keeps a study's stored runs.
    drawn
        .search()
        .filter(choice -> choice != SearchMethod.AUTO)
        .ifPresent(choice -> keys.put("search", choice.name().toLowerCase(Locale.ROOT)));
    drawn.effort().ifPresent(choice -> keys.put("effort", choice.name().toLowerCase(Locale.ROOT)));
    return keys;
  }

  private String digest() {
    int bytes = Double.BYTES * replicates * request.size() * request.dimension();
    ByteBuffer coordinates = ByteBuffer.allocate(bytes);
    for (Design design : imported) {
      for (int i = 0; i < design.size(); i++) {
        Arrays.stream(design.point(i)).forEach(coordinates::putDouble);
      }
    }
    // The same points mean something else once they are marked, or their mark is removed.
    return Digests.of(coordinates.array())
        + (imported.stream().anyMatch(Design::isRestricted) ? "-chosen" : "");
  }
}
