package org.umaxpro.api.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What an analysis found for one response. Immutable.
 *
 * @since 1.1
 */
@ProviderType
public interface ResponseSummary {
  /** What the surrogate of a response says, and how good it is. Immutable. */
  @ProviderType
  interface Predicted {
    /** {@return the surrogate, with its Q2 and the runs that it was fitted to} */
    Surrogate surrogate();

    /** {@return false if it is poor} Single estimates may be unreliable even if it is not. */
    boolean reliable();

    /** {@return the estimates through it} */
    ResponseEstimates<Estimate> estimates();

    /**
     * {@return the indices of each independent factor} They are those of a free model, if there is
     * one, as their {@link Estimate#method()} says.
     */
    List<SobolIndex> sobol();

    /** {@return what a reader must know about it, as sentences} */
    List<String> notes();
  }

  /** {@return the recommended estimates} */
  ResponseEstimates<Answer> answer();

  /** {@return the estimates from the design runs alone; their values are NaN if there are none} */
  ResponseEstimates<Estimate> direct();

  /** {@return what the surrogate says, if one was fitted} */
  Optional<Predicted> predicted();

  /**
   * {@return Spearman's correlation with each input in the design runs, by name} It is NaN where
   * either side is constant. Categories have none.
   */
  Map<String, Double> rankCorrelations();
}
