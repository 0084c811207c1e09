package org.umaxpro.compare.internal.uniformity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.umaxpro.api.compare.Visits;
import org.umaxpro.api.sampling.Design;

/** The partitions of a survey: coarse ones for the test, and fine ones for the eye. */
final class Views {
  private static final int MOST_BOXES = 4096;
  private static final int MAP_BINS = 32;
  private static final int MAPPED_PAIRS = 10;

  /** A grid with its counts. */
  private record Boxes(Grid grid, Tally tally) {}

  private final int size;
  private final int dimension;
  private final int groups;
  private final List<Tally> all = new ArrayList<>();
  private final Map<String, Tally> tested = new LinkedHashMap<>();
  private final List<int[]> pairs = new ArrayList<>();
  private final Radii.Layers layers;
  private final Tally radial;
  private final Optional<Boxes> whole;
  private final Optional<Boxes> eachPair;
  private final Optional<Boxes> allPairs;

  Views(int size, int dimension, int groups) {
    this.size = size;
    this.dimension = dimension;
    this.groups = groups;
    for (int b = 1; b < dimension; b++) {
      for (int a = 0; a < b; a++) {
        pairs.add(new int[] {a, b});
      }
    }
    List<int[]> columns = IntStream.range(0, dimension).mapToObj(v -> new int[] {v}).toList();
    tested.put("columns", tally(Grid.of(size, 16, columns)));
    if (!pairs.isEmpty()) {
      tested.put("pairs", tally(Grid.of(size, 8, pairs)));
    }
    int bins = Math.min(MAP_BINS, (int) (StrictMath.pow(MOST_BOXES, 1.0 / dimension) + 1e-9));
    whole =
        boxesIf(
            bins >= 2, () -> Grid.of(size, bins, List.of(IntStream.range(0, dimension).toArray())));
    whole.ifPresent(boxes -> tested.put("cells", boxes.tally()));
    var radii = new Radii(size, dimension);
    tested.put("radial", tally(radii.ofEqualVolume(12)));
    layers = radii.ofEqualThickness(20);
    radial = tally(layers);
    List<int[]> mapped = pairs.subList(0, Math.min(pairs.size(), MAPPED_PAIRS));
    eachPair = boxesIf(!pairs.isEmpty(), () -> Grid.of(size, MAP_BINS, mapped));
    allPairs = boxesIf(!pairs.isEmpty(), () -> Grid.pooled(size, MAP_BINS, pairs));
  }

  private Tally tally(Partition partition) {
    var tally = new Tally(partition, groups);
    all.add(tally);
    return tally;
  }

  private Optional<Boxes> boxesIf(boolean possible, Supplier<Grid> grid) {
    return possible ? Optional.of(grid.get()).map(g -> new Boxes(g, tally(g))) : Optional.empty();
  }

  void add(int group, Design design) {
    int[] strata = new int[dimension];
    for (int i = 0; i < size; i++) {
      for (int v = 0; v < dimension; v++) {
        strata[v] = Math.min(size - 1, (int) (design.get(i, v) * size));
      }
      all.forEach(tally -> tally.add(group, strata));
    }
  }

  Map<String, Tally> tested() {
    return tested;
  }

  double undersampledVolume() {
    return sumOverLayers(layer -> Math.max(0, 1 - radial.frequency(layer)));
  }

  /** Returns what chance alone gives on average: the mean positive part of each layer's error. */
  double undersampledVolumeNoise() {
    return sumOverLayers(radial::frequencyError) / Math.sqrt(2 * Math.PI);
  }

  private double sumOverLayers(IntToDoubleFunction perVolume) {
    double sum = 0;
    for (int layer = 0; layer < radial.regions(); layer++) {
      sum += radial.volume(layer) * perVolume.applyAsDouble(layer);
    }
    return sum;
  }

  Visits visits() {
    return new Visits(
        IntStream.range(0, radial.regions())
            .mapToObj(
                k ->
                    new Visits.Layer(
                        layers.meanRadius(k),
                        radial.volume(k),
                        radial.frequency(k),
                        radial.frequencyError(k)))
            .toList(),
        whole.map(boxes -> map(boxes, 0, List.of())),
        allPairs.map(boxes -> map(boxes, 0, List.of())),
        IntStream.range(0, Math.min(pairs.size(), MAPPED_PAIRS))
            .mapToObj(
                p ->
                    map(
                        eachPair.orElseThrow(),
                        p,
                        List.of(pairs.get(p)[0] + 1, pairs.get(p)[1] + 1)))
            .toList());
  }

  private static Visits.Grid map(Boxes boxes, int projection, List<Integer> columns) {
    Tally tally = boxes.tally();
    int count = boxes.grid().boxesInProjection();
    List<Double> frequencies = new ArrayList<>();
    double expected = 0;
    for (int box = projection * count; box < (projection + 1) * count; box++) {
      frequencies.add(tally.frequency(box));
      expected += tally.expected(box);
    }
    return new Visits.Grid(
        columns, boxes.grid().bins(), expected / count, List.copyOf(frequencies));
  }
}
