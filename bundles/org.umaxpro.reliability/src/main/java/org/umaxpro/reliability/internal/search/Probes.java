package org.umaxpro.reliability.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.umaxpro.internal.vector.Vectors;

/**
 * A few runs that look for failure where a search from the origin does not go: along the axes,
 * opposite the nearest design point, and at right angles to it.
 */
public final class Probes {
  /** Where failure is looked for if none is known; design targets lie between 3 and 5. */
  private static final double BLIND_RADIUS = 6;

  /** A variable with a smaller sensitivity factor has no adverse side, so both are probed. */
  private static final double IDLE = 0.02;

  /** Directions whose cosine is above this are not both probed. */
  private static final double ALIKE = 0.9;

  /** With up to this many variables, every diagonal is probed as well. */
  private static final int FEW = 3;

  private Probes() {}

  /** Returns the distance at which a region has under 1% of the probability of the nearest. */
  public static double radius(List<Region> regions) {
    return regions.isEmpty()
        ? BLIND_RADIUS
        : Math.sqrt(regions.get(0).beta() * regions.get(0).beta() + 2 * StrictMath.log(100));
  }

  /** Returns the probes, given the regions that are known, the nearest first. */
  static double[][] around(List<double[]> axes, List<Region> regions) {
    List<double[]> taken = new ArrayList<>(regions.stream().map(Region::direction).toList());
    for (double[] direction : directions(axes, regions)) {
      if (Vectors.norm(direction) > 0
          && taken.stream().allMatch(other -> Vectors.dot(direction, other) < ALIKE)) {
        taken.add(direction);
      }
    }
    return taken.stream()
        .skip(regions.size())
        .map(direction -> Vectors.times(radius(regions), direction))
        .toArray(double[][]::new);
  }

  private static List<double[]> directions(List<double[]> axes, List<Region> regions) {
    List<double[]> directions = new ArrayList<>();
    if (axes.isEmpty()) {
      return directions;
    }
    double[] diagonal = axes.stream().reduce((a, b) -> Vectors.plus(a, 1, b)).orElseThrow();
    double[] nearest =
        regions.isEmpty() ? Vectors.withLength(1, diagonal) : regions.get(0).direction();
    for (double[] axis : axes) {
      for (int sign = 1; sign >= -1; sign -= 2) {
        if (regions.isEmpty() || sign * Vectors.dot(axis, nearest) > -IDLE) {
          directions.add(Vectors.times(sign, axis));
        }
      }
    }
    double[] chief =
        Collections.max(axes, Comparator.comparingDouble(a -> Math.abs(Vectors.dot(a, nearest))));
    double[] across =
        Vectors.withLength(1, Vectors.plus(chief, -Vectors.dot(chief, nearest), nearest));
    for (int sign = -1; sign <= 1; sign += 2) {
      directions.add(Vectors.times(sign, nearest));
      directions.add(Vectors.times(sign, across));
    }
    if (axes.size() <= FEW) {
      directions.addAll(diagonals(axes));
    }
    return directions;
  }

  private static List<double[]> diagonals(List<double[]> axes) {
    List<double[]> corners = List.of(new double[axes.get(0).length]);
    for (double[] axis : axes) {
      corners =
          corners.stream()
              .flatMap(c -> Stream.of(Vectors.plus(c, 1, axis), Vectors.plus(c, -1, axis)))
              .toList();
    }
    return corners.stream().map(corner -> Vectors.withLength(1, corner)).toList();
  }

  /** Returns the part of the origin's margin that is gone at a probe; 1 or more if it fails. */
  static double drop(double atOrigin, double atProbe) {
    if (Double.isNaN(atProbe)) {
      return Double.NEGATIVE_INFINITY;
    }
    return atOrigin > 0 ? 1 - atProbe / atOrigin : atProbe < 0 ? 1 : 0;
  }

  /** Says whether the margin at a probe is lower than the known regions lead one to expect. */
  static boolean isNews(double[] probe, double drop, List<Region> regions) {
    if (regions.stream().anyMatch(region -> region.explains(probe))) {
      return false;
    }
    double expected =
        regions.stream().mapToDouble(r -> 1 + r.depth(probe) / r.beta()).reduce(0, Math::max);
    return drop >= 1 || drop > (regions.isEmpty() ? 0 : expected + 0.5);
  }
}
