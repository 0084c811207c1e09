package org.umaxpro.api.study;

import java.io.IOException;
import java.io.Writer;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Presents a finished study. The highest-ranking one installed writes {@code report.html}.
 *
 * @since 1.0
 */
@ConsumerType
public interface ReportWriter {
  /**
   * Writes one self-contained HTML page.
   *
   * @param result a result that has a summary
   * @param out is left open
   * @throws IOException if it cannot be written
   */
  void write(StudyResult result, Writer out) throws IOException;
}
