package org.umaxpro.api.study;

import java.io.IOException;
import java.io.Writer;
import org.osgi.annotation.versioning.ConsumerType;

/** Presents a finished study. The highest-ranking one installed writes {@code report.html}. */
@ConsumerType
public interface ReportWriter {
  /** Writes one self-contained HTML page, and leaves the writer open. */
  void write(StudyResult result, Writer out) throws IOException;
}
