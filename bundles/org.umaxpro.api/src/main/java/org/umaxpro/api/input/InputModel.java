package org.umaxpro.api.input;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.InvalidInputException;

/**
 * The joint distribution of the inputs, as maps between three spaces: the unit hypercube,
 * independent standard normal variables, and physical values. Arrays are in the order of {@link
 * #variables()} and are never changed. Immutable and thread-safe.
 *
 * @since 1.0
 */
@ProviderType
public interface InputModel {
  /** {@return the variables in their order} */
  List<Variable> variables();

  /**
   * Maps a point of a unit design to physical values.
   *
   * @param unit a coordinate in [0, 1] for each variable
   * @return the physical values
   * @throws InvalidInputException for a coordinate of 0 or 1 that has no finite image
   */
  double[] toPhysical(double[] unit);

  /**
   * Inverts {@link #toPhysical}. A level maps to the middle of its share.
   *
   * @param physical a value for each variable
   * @return the point of the unit hypercube
   */
  double[] toUnit(double[] physical);

  /**
   * Maps physical values to independent standard normal ones, as FORM needs.
   *
   * @param physical a value for each variable
   * @return the standard normal values
   * @throws InvalidInputException if a value is NaN
   */
  double[] toStandardNormal(double[] physical);

  /**
   * Inverts {@link #toStandardNormal}, accurately in both tails.
   *
   * @param standardNormal a value for each variable
   * @return the physical values
   * @throws InvalidInputException if a value is not finite
   */
  double[] fromStandardNormal(double[] standardNormal);

  /** {@return a copy of the Gaussian copula's correlation matrix} */
  double[][] gaussianCorrelation();
}
