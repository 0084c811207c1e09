package org.umaxpro.api.compare;

import java.io.IOException;
import java.io.Writer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Presents what {@link Comparisons} found as one self-contained HTML page. Thread-safe.
 *
 * @since 1.0
 */
@ProviderType
public interface ComparisonWriter {
  /**
   * Writes the tables and log-log charts of a comparison.
   *
   * @param comparison what was found
   * @param out is left open
   * @throws IOException if it cannot be written to
   */
  void write(Comparison comparison, Writer out) throws IOException;

  /**
   * Writes the maps and radial histograms of a sampler.
   *
   * @param uniformity what was found
   * @param out is left open
   * @throws IOException if it cannot be written to
   */
  void write(Uniformity uniformity, Writer out) throws IOException;
}
