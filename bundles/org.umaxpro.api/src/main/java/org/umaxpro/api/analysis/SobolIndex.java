package org.umaxpro.api.analysis;

import java.util.List;

/**
 * One factor's share of a response's variance. It says what makes the response scatter, and not
 * what makes the structure fail: for that, see {@link FailureSummary#importance()}.
 *
 * @param variables one variable, or a group of correlated ones
 * @param first the share that the factor causes alone; NaN for a constant response
 * @param total that share with the factor's interactions
 * @since 1.1
 */
public record SobolIndex(List<String> variables, Estimate first, Estimate total) {
  /**
   * Copies the collections.
   *
   * @param variables one variable, or a group of correlated ones
   * @param first the share that the factor causes alone; NaN for a constant response
   * @param total that share with the factor's interactions
   */
  public SobolIndex {
    variables = List.copyOf(variables);
  }
}
