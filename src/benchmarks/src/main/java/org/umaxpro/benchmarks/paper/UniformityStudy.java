package org.umaxpro.benchmarks.paper;

import static org.umaxpro.benchmarks.paper.Bench.DIMENSIONS;
import static org.umaxpro.benchmarks.paper.Bench.MAXPRO;
import static org.umaxpro.benchmarks.paper.Bench.UMAXPRO;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.compare.Uniformity;
import org.umaxpro.benchmarks.paper.Curves.Point;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;

/** The frequency maps and radial histograms of both criteria. */
final class UniformityStudy {
  private static final int MAP_SIZE = 32;
  private static final int SLICED_SIZE = 8;

  /** Ten tests at this level reject a uniform sampler once in a hundred times. */
  private static final double LEVEL = 0.001;

  /**
   * One sampler's surveys: by dimension for maps and for layers, and in three and four dimensions.
   */
  private record Surveys(List<Uniformity> maps, List<Uniformity> layers, List<Uniformity> sliced) {
    DoubleStream pValues() {
      return Stream.of(maps, layers, sliced).flatMap(List::stream).mapToDouble(Uniformity::pValue);
    }

    /** Only these surveys count each cell of the hypercube by itself. */
    DoubleStream unvisitedPercent() {
      return Stream.concat(Stream.of(maps.get(0)), sliced.stream())
          .mapToDouble(survey -> 100 * Tree.number(survey.toMap(), "maps", "cells", "unvisited"));
    }

    DoubleStream undersampledPercent() {
      return layers.stream().mapToDouble(survey -> 100 * survey.undersampledVolume());
    }
  }

  private UniformityStudy() {}

  static List<Claim> run(Bench bench) throws IOException {
    Budget budget = bench.budget;
    Map<String, Surveys> all = new LinkedHashMap<>();
    for (String id : List.of(MAXPRO, UMAXPRO)) {
      all.put(
          id,
          new Surveys(
              surveys(bench, id, MAP_SIZE, DIMENSIONS, budget.mapDesigns()),
              surveys(bench, id, budget.radialSize(), DIMENSIONS, budget.designs()),
              surveys(bench, id, SLICED_SIZE, List.of(3, 4), budget.mapDesigns())));
    }
    var maps = new MapFigure();
    Curves radial = Curves.linear("frequency", "distance from the centre");
    all.forEach(
        (id, surveys) -> {
          maps.addPairs(id + ", " + MAP_SIZE + " points", surveys.maps());
          for (int k = 0; k < DIMENSIONS.size(); k++) {
            addLayers(radial, "d = " + DIMENSIONS.get(k), id, surveys.layers().get(k));
          }
        });
    all.forEach(
        (id, surveys) ->
            maps.addSlices(id + ", " + SLICED_SIZE + " points", surveys.sliced().get(0)));
    bench.write("maps.svg", maps.finish());
    bench.plot("radial", radial);
    return claims(
        Objects.requireNonNull(all.get(MAXPRO)), Objects.requireNonNull(all.get(UMAXPRO)));
  }

  private static List<Uniformity> surveys(
      Bench bench, String id, int n, List<Integer> dimensions, int designs) {
    return dimensions.stream()
        .map(
            d ->
                bench.comparisons.uniformity(
                    bench.sampler(id), bench.request(id, n, d), designs, Monitor.NONE))
        .toList();
  }

  private static void addLayers(Curves radial, String panel, String id, Uniformity survey) {
    for (Object layer : Tree.list(survey.toMap(), "radial")) {
      radial.add(
          new Point(
              panel,
              id,
              Tree.number(layer, "radius"),
              Tree.number(layer, "frequency"),
              Tree.number(layer, "frequency_error")));
    }
  }

  private static List<Claim> claims(Surveys plain, Surveys periodic) {
    double[] corners =
        plain.maps().stream()
            .mapToDouble(
                s -> Tree.number(Tree.list(s.toMap(), "maps", "all_pairs", "frequencies").get(0)))
            .toArray();
    double[] deficits = plain.undersampledPercent().toArray();
    return List.of(
        Claim.inCases(
            "MaxPro is not statistically uniform",
            "largest p of 10 tests " + Figures.of(plain.pValues().max().orElseThrow(), 2),
            plain.pValues().mapToObj(p -> p <= LEVEL)),
        Claim.inCases(
            "It undersamples the corners",
            "frequency of a corner cell of the pair maps for d = 2 to 5: "
                + Claim.list(Arrays.stream(corners)),
            Arrays.stream(corners).mapToObj(frequency -> frequency < 0.5)),
        Claim.inCases(
            "It never visits much of the domain (taken as a quarter)",
            "% of cells never visited at 32×2, 8×3, 8×4: "
                + Claim.list(plain.unvisitedPercent())
                + " (`umaxpro`: "
                + Claim.list(periodic.unvisitedPercent())
                + ")",
            plain.unvisitedPercent().mapToObj(percent -> percent >= 25)),
        Claim.inCases(
            "Its undersampled volume grows with d",
            "% for d = 2 to 5: " + Claim.list(Arrays.stream(deficits)),
            IntStream.range(1, deficits.length).mapToObj(k -> deficits[k] > deficits[k - 1])),
        Claim.inCases(
            "uMaxPro is statistically uniform",
            "p of 10 tests "
                + Claim.range(periodic.pValues())
                + "; undersampled % "
                + Claim.range(periodic.undersampledPercent())
                + ", where chance gives "
                + Claim.range(
                    periodic.layers().stream()
                        .mapToDouble(
                            s -> 100 * Tree.number(s.toMap(), "undersampled_volume_noise"))),
            periodic.pValues().mapToObj(p -> p > LEVEL)));
  }
}
