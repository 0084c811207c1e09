package org.umaxpro.api.analysis;

import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.input.InputModel;

/**
 * Turns runs into estimates. Thread-safe.
 *
 * @since 1.0
 */
@ProviderType
public interface Analyzer {
  /**
   * Estimates what an analysis asks for. Failed and missing runs are never dropped silently: the
   * estimates then say that they are conditional on success.
   *
   * @param inputs the distribution of the inputs
   * @param runs any number of runs; only those of a design are counted, and all inform a surrogate
   * @param analysis what to estimate
   * @param monitor receives progress and warnings, and can cancel
   * @return the estimates
   * @throws InvalidInputException if the runs have other variables, or two names are the same
   */
  Summary analyze(InputModel inputs, Runs runs, Analysis analysis, Monitor monitor);
}
