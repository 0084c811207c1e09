package org.umaxpro.api.compare;

import java.io.IOException;
import java.io.Writer;
import org.osgi.annotation.versioning.ProviderType;

/** Presents what {@link Comparisons} found as one self-contained HTML page. Thread-safe. */
@ProviderType
public interface ComparisonWriter {
  /** Writes the tables and log-log charts of a comparison, and leaves the writer open. */
  void write(Comparison comparison, Writer out) throws IOException;

  /** Writes the maps and radial histograms of a sampler, and leaves the writer open. */
  void write(Uniformity uniformity, Writer out) throws IOException;
}
