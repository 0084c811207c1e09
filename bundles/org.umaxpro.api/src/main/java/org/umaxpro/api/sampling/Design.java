package org.umaxpro.api.sampling;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;

/**
 * Points in the unit hypercube, one a row. Immutable. Two designs are equal if their coordinates
 * are, wherever they came from.
 *
 * @since 1.0
 */
public final class Design {
  private final int size;
  private final int dimension;
  private final double[] coordinates;
  private final @Nullable Origin origin;
  private final @Nullable Optimisation optimisation;
  private final boolean restricted;

  private Design(
      int size,
      int dimension,
      double[] coordinates,
      @Nullable Origin origin,
      @Nullable Optimisation optimisation,
      boolean restricted) {
    this.size = size;
    this.dimension = dimension;
    this.coordinates = coordinates;
    this.origin = origin;
    this.optimisation = optimisation;
    this.restricted = restricted;
  }

  /**
   * Copies points of unknown origin, such as another tool's. Coordinates may be 0 or 1.
   *
   * @param points the coordinates, one row for each point
   * @return the design
   * @throws InvalidInputException if there are none, rows differ in length, or a coordinate is
   *     outside [0, 1]
   */
  public static Design of(double[][] points) {
    if (points.length == 0 || points[0].length == 0) {
      throw new InvalidInputException("a design needs at least one point and one column");
    }
    int d = points[0].length;
    double[] coordinates = new double[Math.multiplyExact(points.length, d)];
    for (int i = 0; i < points.length; i++) {
      if (points[i].length != d) {
        throw new InvalidInputException(
            "point "
                + (i + 1)
                + " has "
                + points[i].length
                + " coordinates, but the first has "
                + d);
      }
      for (int v = 0; v < d; v++) {
        double x = points[i][v];
        if (!(x >= 0 && x <= 1)) {
          throw new InvalidInputException(
              "point "
                  + (i + 1)
                  + ", column "
                  + (v + 1)
                  + " is "
                  + x
                  + ", but a unit design lies in [0, 1]");
        }
        coordinates[i * d + v] = x + 0.0; // turns -0.0 into 0.0
      }
    }
    return new Design(points.length, d, coordinates, null, null, false);
  }

  /**
   * Copies a sampler's answer to a request.
   *
   * @param points the coordinates, one row for each point
   * @param sampler the sampler that drew them
   * @param request what was asked for, with the defaults filled in
   * @return the design
   * @throws InvalidInputException if the request sets an option that the sampler does not honour
   * @throws IllegalStateException if the points are not of the requested shape, or a new one has a
   *     coordinate of exactly 0 or 1, which an unbounded variable would turn into infinity.
   *     Candidates are taken as they are
   */
  public static Design of(double[][] points, SamplerInfo sampler, SampleRequest request) {
    sampler.check(request);
    Design design = of(points);
    if (design.size != request.size() || design.dimension != request.dimension()) {
      throw new IllegalStateException(
          "the sampler '"
              + sampler.id()
              + "' answered the request for "
              + request
              + " with "
              + design);
    }
    int firstNew = request.existing().map(Design::size).orElse(0) * design.dimension;
    boolean chosen = request.candidates().isPresent();
    for (int k = firstNew; !chosen && k < design.coordinates.length; k++) {
      if (design.coordinates[k] == 0 || design.coordinates[k] == 1) {
        throw new IllegalStateException(
            "the sampler '" + sampler.id() + "' returned a coordinate of exactly 0 or 1");
      }
    }
    boolean restricted =
        chosen
            || request.region().isPresent()
            || request.existing().filter(Design::isRestricted).isPresent();
    var origin = new Origin(sampler, request);
    return new Design(design.size, design.dimension, design.coordinates, origin, null, restricted);
  }

  /**
   * Returns a copy that reports what an optimiser achieved.
   *
   * @param achieved the optimiser's result
   * @return the changed copy
   */
  public Design withOptimisation(Optimisation achieved) {
    return new Design(size, dimension, coordinates, origin, achieved, restricted);
  }

  /**
   * Marks points as {@linkplain #isRestricted() restricted}, as a reader of stored designs does.
   *
   * @return the marked copy
   * @since 1.1
   */
  public Design asRestricted() {
    return new Design(size, dimension, coordinates, origin, optimisation, true);
  }

  /**
   * Returns whether points were chosen from candidates or inside a region, or the design grew from
   * such points. It then suits parameter studies and surrogates, but is no sample of the inputs'
   * distributions: a mean, a percentile or a probability counted from its runs would be wrong.
   *
   * @return true if its runs must not be counted
   * @since 1.1
   */
  public boolean isRestricted() {
    return restricted;
  }

  /** {@return the number of points, n} */
  public int size() {
    return size;
  }

  /** {@return the number of columns, d} */
  public int dimension() {
    return dimension;
  }

  /**
   * Returns one coordinate; both indices start at 0.
   *
   * @param point the row, from 0
   * @param column the column, from 0
   * @return the coordinate
   */
  public double get(int point, int column) {
    return coordinates[
        Objects.checkIndex(point, size) * dimension + Objects.checkIndex(column, dimension)];
  }

  /**
   * Returns a copy of one row.
   *
   * @param index its number, from 0
   * @return its d coordinates
   */
  public double[] point(int index) {
    int start = Objects.checkIndex(index, size) * dimension;
    return Arrays.copyOfRange(coordinates, start, start + dimension);
  }

  /**
   * Returns a copy of one column.
   *
   * @param index its number, from 0
   * @return its n coordinates
   */
  public double[] column(int index) {
    double[] column = new double[size];
    Arrays.setAll(column, i -> get(i, index));
    return column;
  }

  /** {@return a copy of all rows} */
  public double[][] toArray() {
    double[][] points = new double[size][];
    Arrays.setAll(points, this::point);
    return points;
  }

  /** {@return whether each column has one point in each of n equal strata} */
  public boolean isLatinHypercube() {
    for (int v = 0; v < dimension; v++) {
      double[] sorted = column(v);
      Arrays.sort(sorted);
      for (int i = 0; i < size; i++) {
        // Strata are closed and allow for rounding, since other tools put points on their edges.
        if (Math.abs(sorted[i] * size - (i + 0.5)) > 0.5 + 1e-9
            || (i > 0 && sorted[i] == sorted[i - 1])) {
          return false;
        }
      }
    }
    return true;
  }

  /** {@return the sampler and request that made this design, if known} */
  public Optional<Origin> origin() {
    return Optional.ofNullable(origin);
  }

  /** {@return what the optimiser achieved, if one made this design} */
  public Optional<Optimisation> optimisation() {
    return Optional.ofNullable(optimisation);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Design that
        && dimension == that.dimension
        && Arrays.equals(coordinates, that.coordinates);
  }

  @Override
  public int hashCode() {
    return 31 * dimension + Arrays.hashCode(coordinates);
  }

  @Override
  public String toString() {
    return "a design of " + size + " x " + dimension;
  }
}
