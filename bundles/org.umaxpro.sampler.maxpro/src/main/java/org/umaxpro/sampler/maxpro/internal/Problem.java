package org.umaxpro.sampler.maxpro.internal;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.umaxpro.api.sampling.Factor;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.SearchMethod;
import org.umaxpro.internal.strata.RandomStreams;
import org.umaxpro.internal.strata.Strata;

/** What to optimise for one request. Immutable. */
final class Problem {
  private final Criterion criterion;
  private final SampleRequest request;
  private final List<Factor> factors;
  private final Strata strata;
  private final int foldedStrata;

  Problem(Criterion criterion, SampleRequest request) {
    this.criterion = criterion;
    this.request = request;
    factors = request.factors();
    strata = new Strata(request);
    foldedStrata = criterion == Criterion.FOLDED ? strata.enclosingStrata() : 0;
  }

  Criterion criterion() {
    return criterion;
  }

  Strata strata() {
    return strata;
  }

  /** Returns the number of strata with which the design was, or will be, folded. */
  int foldedStrata() {
    return foldedStrata;
  }

  /** Returns the number of points, existing and new. */
  int size() {
    return request.size();
  }

  /** Returns the number of new points. */
  int movable() {
    return size() - strata.fixed();
  }

  int dimension() {
    return request.dimension();
  }

  boolean isFresh() {
    return strata.fixed() == 0;
  }

  /** Returns whether the points may leave their strata. */
  boolean isRefined() {
    return request.placement().equals(Optional.of(Placement.OPTIMISED));
  }

  double pairs() {
    return size() * (size() - 1.0) / 2;
  }

  /** Returns the criterion for the logarithm of a sum of terms; NaN unless that is finite. */
  double value(double logSum) {
    int root = criterion.isProduct() ? dimension() : Criterion.DISTANCE_POWER;
    return Double.isFinite(logSum)
        ? StrictMath.exp((logSum - StrictMath.log(pairs())) / root)
        : Double.NaN;
  }

  /** Returns whether all arrangements are the same design, so that no swap can improve one. */
  boolean hasNoChoice() {
    return movable() == 1 || dimension() == 1;
  }

  /** Returns whether a rank-1 lattice is a possible start. */
  boolean admitsLattices() {
    return request.search().orElse(SearchMethod.AUTO) == SearchMethod.AUTO
        && isFresh()
        && !hasNoChoice()
        && factors.stream().noneMatch(Factor::isDiscrete);
  }

  Factor factor(int column) {
    return factors.get(column);
  }

  double existing(int point, int column) {
    return request.existing().orElseThrow().get(point, column);
  }

  /** Returns the random stream of one step of the work. */
  UniformRandomProvider random(String step, int index) {
    return RandomStreams.of(request.seed(), step.hashCode(), strata.fixed(), index);
  }
}
