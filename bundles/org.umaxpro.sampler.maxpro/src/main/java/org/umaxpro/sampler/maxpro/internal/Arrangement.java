package org.umaxpro.sampler.maxpro.internal;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;

/**
 * A candidate design: the rank that each new point has on each axis. The new points are numbered
 * first, and the existing ones after them.
 */
final class Arrangement {
  private final Problem problem;
  private final Axis[] axes;
  private final int[][] ranks;
  private final int[][] owners;

  private Arrangement(Problem problem, Axis[] axes) {
    this.problem = problem;
    this.axes = axes;
    ranks = new int[axes.length][problem.movable()];
    owners = new int[axes.length][problem.movable()];
  }

  /** Draws the axes, where there is a choice of strata, and a random hypercube on them. */
  static Arrangement random(Problem problem, UniformRandomProvider random, Pace pace) {
    Axis[] axes = new Axis[problem.dimension()];
    var arrangement = new Arrangement(problem, axes);
    int[] order = IntStream.range(0, problem.movable()).toArray();
    for (int v = 0; v < axes.length; v++) {
      pace.spend(32L * problem.size());
      axes[v] = new Axis(problem, v, random);
      arrangement.setRanks(v, ArraySampler.shuffle(random, order));
    }
    return arrangement;
  }

  /** Returns a rank-1 lattice, shifted at random in each column. */
  static Arrangement lattice(
      Problem problem, int[] generators, UniformRandomProvider random, Pace pace) {
    Arrangement lattice = random(problem, random, pace);
    int n = problem.size();
    int[] ranks = new int[n];
    for (int v = 0; v < generators.length; v++) {
      int shift = random.nextInt(n);
      for (int i = 0; i < n; i++) {
        ranks[i] = (i * generators[v] + shift) % n;
      }
      lattice.setRanks(v, ranks);
    }
    return lattice;
  }

  Arrangement copy() {
    var copy = new Arrangement(problem, axes);
    for (int v = 0; v < axes.length; v++) {
      copy.setRanks(v, ranks[v]);
    }
    return copy;
  }

  /** Returns a copy with other positions, given by point, in each continuous column. */
  Arrangement movedTo(IntFunction<double[]> positions) {
    var moved = new Arrangement(problem, axes.clone());
    for (int v = 0; v < axes.length; v++) {
      moved.setRanks(v, ranks[v]);
    }
    for (int v : continuousColumns()) {
      double[] ofPoint = positions.apply(v);
      double[] ofRank = Arrays.copyOf(ofPoint, problem.movable());
      Arrays.sort(ofRank);
      moved.axes[v] = axes[v].movedTo(ofRank);
      int[] rank = new int[ofRank.length];
      Arrays.setAll(rank, point -> Arrays.binarySearch(ofRank, ofPoint[point]));
      moved.setRanks(v, rank);
    }
    return moved;
  }

  int[] continuousColumns() {
    return IntStream.range(0, axes.length).filter(v -> !axes[v].isDiscrete()).toArray();
  }

  Problem problem() {
    return problem;
  }

  Axis axis(int column) {
    return axes[column];
  }

  /** Returns the live ranks of a column, by point. */
  int[] ranks(int column) {
    return ranks[column];
  }

  void setRanks(int column, int[] values) {
    for (int point = 0; point < values.length; point++) {
      ranks[column][point] = values[point];
      owners[column][values[point]] = point;
    }
  }

  /** Returns the point that is from 0 to m ranks above another, counting round the end. */
  int above(int column, int point, int steps) {
    int[] owner = owners[column];
    int rank = ranks[column][point] + steps - owner.length;
    return owner[rank + ((rank >> 31) & owner.length)];
  }

  double position(int column, int point) {
    return axes[column].position(point < ranks[column].length ? ranks[column][point] : point);
  }

  /** Returns a copy of all positions, by column and point. */
  double[][] positions() {
    double[][] positions = new double[axes.length][problem.size()];
    for (int v = 0; v < axes.length; v++) {
      for (int j = 0; j < problem.size(); j++) {
        positions[v][j] = position(v, j);
      }
    }
    return positions;
  }

  Gap[] gaps() {
    return Arrays.stream(axes).map(Axis::gap).toArray(Gap[]::new);
  }

  void swap(int column, int a, int b) {
    int[] rank = ranks[column];
    int ofA = rank[a];
    rank[a] = rank[b];
    rank[b] = ofA;
    owners[column][rank[a]] = a;
    owners[column][ofA] = b;
  }
}
