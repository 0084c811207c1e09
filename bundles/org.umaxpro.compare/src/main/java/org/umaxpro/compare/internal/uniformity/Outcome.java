package org.umaxpro.compare.internal.uniformity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.umaxpro.api.compare.Listing;
import org.umaxpro.api.compare.Uniformity;
import org.umaxpro.api.compare.Visits;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.SamplerInfo;
import org.umaxpro.compare.internal.common.Columns;
import org.umaxpro.compare.internal.common.Documents;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;

/**
 * What a survey found.
 *
 * @param scores how far each view of the points lies from uniform
 * @param noise the undersampled volume that chance alone gives
 */
record Outcome(
    SamplerInfo info,
    SampleRequest request,
    int designs,
    @Override double pValue,
    Map<String, Object> scores,
    @Override double undersampledVolume,
    double noise,
    @Override Visits visits)
    implements Uniformity {
  private static final double LEVEL = 0.01;

  @Override
  public String sampler() {
    return info.id();
  }

  @Override
  public int dimension() {
    return request.dimension();
  }

  @Override
  public String version() {
    return Documents.version();
  }

  @Override
  public boolean rejected() {
    return pValue <= LEVEL;
  }

  @Override
  public String description() {
    return designs
        + " designs of "
        + request.size()
        + " x "
        + dimension()
        + request.placement().map(choice -> ", " + Documents.word(choice) + " placement").orElse("")
        + request.effort().map(choice -> ", " + Documents.word(choice) + " effort").orElse("")
        + ", seed "
        + request.seed();
  }

  @Override
  public String legend() {
    return "A frequency is the number of visits over that of a uniform sampler: 1 is fair, 0 is never.";
  }

  @Override
  public String verdict() {
    String level = Columns.percent(LEVEL);
    String figure = (pValue <= SignFlips.SMALLEST_P ? "p <= " : "p = ") + Figures.of(pValue, 2);
    if (!rejected()) {
      return "No departure from uniformity found: " + figure + ", at a level of " + level + ".";
    }
    String verdict = "Not uniform: " + figure + ", at a level of " + level + ".";
    return info.isUniform()
        ? verdict
            + " The sampler claims to be uniform, and "
            + level
            + " of seeds reject one that is; try another seed."
        : verdict + " Its estimates can be biased.";
  }

  @Override
  public List<String> gaps() {
    String volume =
        "Undersampled volume: "
            + Columns.percent(undersampledVolume)
            + "; chance alone gives about "
            + Columns.percent(noise)
            + ".";
    return Stream.concat(Stream.of(volume), visits.cells().map(Outcome::unvisited).stream())
        .toList();
  }

  private static String unvisited(Visits.Grid cells) {
    return "Never visited: "
        + Columns.percent(cells.unvisited())
        + " of "
        + cells.frequencies().size()
        + " cells, each of which is due about "
        + Figures.of(cells.expectedVisits(), 2)
        + " visits.";
  }

  @Override
  public Listing table() {
    return new Listing(
        List.of("radius", "volume %", "points %", "frequency", "+/-"),
        visits.layers().stream()
            .map(
                layer ->
                    List.of(
                        Columns.fixed(layer.radius(), 3),
                        Columns.fixed(100 * layer.volume(), 2),
                        Columns.fixed(100 * layer.share(), 2),
                        Columns.fixed(layer.frequency(), 3),
                        Columns.fixed(layer.frequencyError(), 3)))
            .toList(),
        Set.of(0, 1, 2, 3, 4));
  }

  @Override
  public Map<String, Object> toMap() {
    Map<String, Object> sampling =
        Tree.of(
            "sampler", sampler(),
            "n", request.size(),
            "d", dimension(),
            "designs", designs,
            "seed", request.seed());
    request.placement().ifPresent(choice -> sampling.put("placement", Documents.word(choice)));
    request.effort().ifPresent(choice -> sampling.put("effort", Documents.word(choice)));
    Map<String, Object> maps = new LinkedHashMap<>();
    visits.cells().ifPresent(grid -> maps.put("cells", json(grid)));
    visits.allPairs().ifPresent(grid -> maps.put("all_pairs", json(grid)));
    maps.put("pairs", visits.pairs().stream().map(Outcome::json).toList());
    return Documents.of(
        "sampling", sampling,
        "claims_uniform", info.isUniform(),
        "p_value", pValue,
        "smallest_p_value", SignFlips.SMALLEST_P,
        "level", LEVEL,
        "rejected", rejected(),
        "scores", scores,
        "undersampled_volume", undersampledVolume,
        "undersampled_volume_noise", noise,
        "radial", visits.layers().stream().map(Outcome::json).toList(),
        "maps", maps);
  }

  private static Map<String, Object> json(Visits.Layer layer) {
    return Tree.of(
        "radius", layer.radius(),
        "volume", layer.volume(),
        "share", layer.share(),
        "frequency", layer.frequency(),
        "frequency_error", layer.frequencyError());
  }

  private static Map<String, Object> json(Visits.Grid grid) {
    Map<String, Object> map =
        grid.columns().isEmpty() ? Tree.of() : Tree.of("columns", grid.columns());
    map.putAll(
        Tree.of(
            "bins", grid.bins(),
            "expected_visits", grid.expectedVisits(),
            "unvisited", grid.unvisited(),
            "frequencies", grid.frequencies()));
    return map;
  }
}
