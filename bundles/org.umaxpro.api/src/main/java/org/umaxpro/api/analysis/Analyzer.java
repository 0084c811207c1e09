package org.umaxpro.api.analysis;

import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.input.InputModel;

/** Turns runs into estimates. Thread-safe. */
@ProviderType
public interface Analyzer {
  /**
   * Estimates what an analysis asks for. Failed and missing runs are never dropped silently: the
   * estimates then say that they are conditional on success.
   */
  Summary analyze(InputModel inputs, Runs runs, Analysis analysis, Monitor monitor);
}
