package org.umaxpro.reliability.internal.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umaxpro.api.analysis.TailIntegral;
import org.umaxpro.internal.vector.Vectors;

/**
 * Whether runs of the real model support an estimate where it is decided. A surrogate that fits a
 * plane exactly has no doubt anywhere, even if no run has come near failure.
 */
final class BoundaryRuns {
  private static final int SAMPLE = 100;

  /** With fewer runs at a curved boundary, a surrogate that extrapolated was off by up to 13%. */
  private static final int ENOUGH = 3;

  /** A mode with this share of the probability needs a run of its own. */
  private static final double MATTERS = 0.1;

  /** A run is near the boundary if it is nearer than all but this share of the failures are. */
  private static final double OUTLYING = 0.1;

  private final SystemMargin margin;
  private final double threshold;
  private final List<Run> runs;
  private final List<Failure> failures = new ArrayList<>();

  /** A typical failure: how far its margin is below the threshold, and by which mode. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Failure(double[] u, double depth, int mode) {}

  BoundaryRuns(SystemMargin margin, double threshold, TailIntegral integral, List<Run> runs) {
    this.margin = margin;
    this.threshold = threshold;
    this.runs = runs;
    double[][] points =
        Points.resampled(Points.failing(integral), SAMPLE).stream()
            .map(TailIntegral.Particle::point)
            .toArray(double[][]::new);
    double[][] byPoint = margin.modesAt(points);
    for (int j = 0; j < points.length; j++) {
      double[] margins = byPoint[j];
      int mode = margin.deciding(margins);
      double[] u = Arrays.copyOf(points[j], margin.inputs().variables().size());
      failures.add(new Failure(u, threshold - margins[mode], mode));
    }
    failures.sort(Comparator.comparingDouble(Failure::depth));
  }

  boolean hasRunBeyond() {
    return runs.stream().anyMatch(run -> run.margin(margin.state()) < threshold);
  }

  boolean hasRunShort() {
    return runs.stream().anyMatch(run -> run.margin(margin.state()) >= threshold);
  }

  /** Returns whether each mode that matters has a run near its boundary. */
  boolean isApproached() {
    return margin.isExact() || (!failures.isEmpty() && unsupported().isEmpty());
  }

  /** Returns whether, besides, runs lie on both sides. */
  boolean isVerified() {
    return margin.isExact() || (isApproached() && hasRunBeyond() && hasRunShort());
  }

  /** Returns points just inside the predicted failure region, at which runs would verify it. */
  List<double[]> wanted() {
    List<List<Failure>> groups = unsupported();
    if (groups.isEmpty() && !failures.isEmpty()) {
      groups = List.of(failures);
    }
    List<List<double[]>> likeliest = groups.stream().map(BoundaryRuns::shallow).toList();
    return IntStream.range(0, ENOUGH)
        .boxed()
        .flatMap(rank -> likeliest.stream().flatMap(points -> points.stream().skip(rank).limit(1)))
        .limit(Math.max(groups.size(), ENOUGH - count()))
        .toList();
  }

  /** Returns whether runs near the boundary have been made, but too few. */
  boolean isThin() {
    long near = count();
    return near > 0 && near < ENOUGH;
  }

  /** Returns failures that are near the boundary and yet clear of it, the likeliest first. */
  private static List<double[]> shallow(List<Failure> group) {
    return group.subList(group.size() / 4, group.size() / 2 + 1).stream()
        .map(Failure::u)
        .sorted(Comparator.comparingDouble(Vectors::norm))
        .toList();
  }

  /** Returns the number of runs near the boundary, each counted for every mode that it is near. */
  private long count() {
    return modesThatMatter().mapToLong(this::runsNear).sum();
  }

  private List<List<Failure>> unsupported() {
    return modesThatMatter().filter(group -> runsNear(group) == 0).toList();
  }

  private Stream<List<Failure>> modesThatMatter() {
    return IntStream.range(0, margin.modes().size())
        .filter(k -> !margin.modes().get(k).fits().isEmpty())
        .mapToObj(k -> failures.stream().filter(failure -> failure.mode() == k).toList())
        .filter(
            group ->
                !group.isEmpty()
                    && group.size()
                        >= Math.min(MATTERS * SAMPLE, (double) SAMPLE / margin.modes().size()));
  }

  private long runsNear(List<Failure> group) {
    int rank = (int) ((1 - OUTLYING) * group.size());
    double depth = group.get(rank).depth();
    double radius = group.stream().mapToDouble(f -> Vectors.norm(f.u())).sorted().toArray()[rank];
    int mode = group.get(0).mode();
    return runs.stream()
        .filter(run -> run.succeeded() && Vectors.norm(run.u()) <= radius)
        .filter(run -> Math.abs(margin.modeOf(run, mode) - threshold) <= 1.001 * depth)
        .count();
  }
}
