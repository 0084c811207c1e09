package org.umaxpro.statistics.internal.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.umaxpro.internal.vector.Vectors;

/**
 * Finds the most likely point of each failure region, whatever the slope near the origin says.
 * Points with several times the inputs' spread meet a plane at any distance and in any dimension.
 * Those that fail then walk towards the origin without leaving their region, by the step of FORM.
 */
final class RegionSearch {
  /** A plane with this probability lies 7 from the origin, where 1 wide point in 70 meets it. */
  static final double RESOLUTION = 1e-12;

  private static final double LEAST_SPREAD = 1.5;
  private static final double GREATEST_SPREAD = 4;
  private static final int POINTS_PER_WALKER = 32;
  private static final int STEPS = 4;
  private static final double DIFFERENCE = 0.05;

  /** A step aims a little past the boundary, so that it ends inside a flat one. */
  private static final double OVERSHOOT = 1.02;

  /** Normal densities whose centres are nearer than this serve the same region. */
  private static final double SAME_REGION = 0.75;

  private final Space space;
  private final ToDoubleFunction<Draw> margin;

  private RegionSearch(Space space, ToDoubleFunction<Draw> margin) {
    this.space = space;
    this.margin = margin;
  }

  /**
   * Returns the centres of the regions that are predicted to fail, and of those that may.
   *
   * @param known points that another search found, the most promising first
   */
  static List<double[]> centres(Space space, double threshold, List<Draw> known, int size) {
    double growth = (GREATEST_SPREAD - LEAST_SPREAD) / size;
    List<Draw> wide =
        space.evaluate(size, i -> Vectors.times(LEAST_SPREAD + i * growth, space.normal()));
    var predicted = new RegionSearch(space, draw -> draw.margin().value() - threshold);
    var possible = new RegionSearch(space, draw -> draw.margin().low() - threshold);
    int walkers = size / POINTS_PER_WALKER;
    List<Draw> found = new ArrayList<>(predicted.search(wide, known, walkers));
    if (wide.stream().anyMatch(draw -> possible.fails(draw) && !predicted.fails(draw))
        || found.isEmpty()) {
      found.addAll(possible.search(wide, known, walkers));
    }
    return distinct(found).stream().map(Draw::u).toList();
  }

  private List<Draw> search(List<Draw> wide, List<Draw> known, int count) {
    List<Draw> walkers =
        new ArrayList<>(spreadOut(wide.stream().filter(this::fails).toList(), count));
    walkers.addAll(spreadOut(known.stream().filter(this::fails).toList(), count / 4));
    for (int step = 0; step < STEPS; step++) {
      walkers = distinct(stepped(walkers));
    }
    return walkers;
  }

  /** Picks the point nearest to the origin, then each time the one in the newest direction. */
  private static List<Draw> spreadOut(List<Draw> failing, int count) {
    List<Draw> left = nearestFirst(failing);
    double[] lengths = left.stream().mapToDouble(draw -> Vectors.norm(draw.u())).toArray();
    double[] likeness = new double[left.size()];
    Arrays.fill(likeness, -1);
    List<Draw> picked = new ArrayList<>();
    for (int next = 0; picked.size() < Math.min(count, left.size()); ) {
      int last = next;
      picked.add(left.get(last));
      double greatest = -1;
      for (int i = 0; i < likeness.length; i++) {
        double cosine =
            Vectors.dot(left.get(i).u(), left.get(last).u()) / lengths[i] / lengths[last];
        likeness[i] = Math.max(likeness[i], cosine);
        double novelty = (1 - likeness[i]) / (lengths[i] * lengths[i]);
        if (novelty > greatest) {
          greatest = novelty;
          next = i;
        }
      }
    }
    return picked;
  }

  /** Moves each walker as far towards its aim as it can go and still fail. */
  private List<Draw> stepped(List<Draw> walkers) {
    List<double[]> aims = aims(walkers);
    double[] shares = {1, 0.7, 0.3};
    List<Draw> tried =
        space.evaluate(
            shares.length * walkers.size(),
            k -> {
              int i = k / shares.length;
              double share = shares[k % shares.length];
              return Vectors.combine(1 - share, walkers.get(i).u(), share, aims.get(i));
            });
    List<Draw> moved = new ArrayList<>();
    for (int i = 0; i < walkers.size(); i++) {
      List<Draw> options =
          new ArrayList<>(tried.subList(i * shares.length, (i + 1) * shares.length));
      options.removeIf(draw -> !fails(draw));
      options.add(walkers.get(i));
      moved.add(nearestFirst(options).get(0));
    }
    return moved;
  }

  /** Returns for each walker the point of its tangent plane that is nearest to the origin. */
  private List<double[]> aims(List<Draw> walkers) {
    int d = space.dimension();
    List<Draw> beside =
        space.evaluate(
            d * walkers.size(),
            k -> {
              double[] point = walkers.get(k / d).point();
              point[k % d] += DIFFERENCE;
              return point;
            });
    List<double[]> aims = new ArrayList<>();
    for (Draw walker : walkers) {
      int first = d * aims.size();
      double here = margin.applyAsDouble(walker);
      double[] slope = new double[d];
      Arrays.setAll(slope, v -> (margin.applyAsDouble(beside.get(first + v)) - here) / DIFFERENCE);
      double along = (Vectors.dot(slope, walker.u()) - here) / Vectors.dot(slope, slope);
      // Where the margin is flat or undefined, or the origin fails too, head for the origin.
      boolean usable = along < 0 && -along * Vectors.norm(slope) < Vectors.norm(walker.u());
      aims.add(usable ? Vectors.times(OVERSHOOT * along, slope) : Vectors.times(0.7, walker.u()));
    }
    return aims;
  }

  private boolean fails(Draw draw) {
    return margin.applyAsDouble(draw) < 0;
  }

  private static List<Draw> distinct(List<Draw> draws) {
    List<Draw> kept = new ArrayList<>();
    for (Draw draw : nearestFirst(draws)) {
      if (kept.stream()
          .allMatch(k -> Vectors.squaredDistance(k.u(), draw.u()) > SAME_REGION * SAME_REGION)) {
        kept.add(draw);
      }
    }
    return kept;
  }

  private static List<Draw> nearestFirst(List<Draw> draws) {
    return draws.stream()
        .sorted(Comparator.comparingDouble(d -> Vectors.dot(d.u(), d.u())))
        .toList();
  }
}
