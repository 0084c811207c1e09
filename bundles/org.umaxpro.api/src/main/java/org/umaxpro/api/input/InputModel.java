package org.umaxpro.api.input;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.InvalidInputException;

/**
 * The joint distribution of the inputs, as maps between three spaces: the unit hypercube,
 * independent standard normal variables, and physical values. Arrays are in the order of {@link
 * #variables()} and are never changed. Immutable and thread-safe.
 */
@ProviderType
public interface InputModel {
  /** Returns the variables in their order. */
  List<Variable> variables();

  /**
   * Maps a point of a unit design to physical values.
   *
   * @throws InvalidInputException for a coordinate of 0 or 1 that has no finite image
   */
  double[] toPhysical(double[] unit);

  /** Maps physical values back to the unit hypercube. */
  double[] toUnit(double[] physical);

  /** Maps physical values to independent standard normal ones, as FORM needs. */
  double[] toStandardNormal(double[] physical);

  /** Maps independent standard normal values to physical ones, accurately in both tails. */
  double[] fromStandardNormal(double[] standardNormal);

  /** Returns a copy of the Gaussian copula's correlation matrix. */
  double[][] gaussianCorrelation();
}
