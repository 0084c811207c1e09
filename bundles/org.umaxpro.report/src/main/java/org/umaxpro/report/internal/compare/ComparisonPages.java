package org.umaxpro.report.internal.compare;

import java.io.IOException;
import java.io.Writer;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.compare.Comparison;
import org.umaxpro.api.compare.ComparisonWriter;
import org.umaxpro.api.compare.Uniformity;

/** The service that writes the pages of {@code compare} and {@code uniformity}. */
@Component
public final class ComparisonPages implements ComparisonWriter {
  /** Called by Declarative Services and by ServiceLoader. */
  public ComparisonPages() {}

  @Override
  public void write(Comparison comparison, Writer out) throws IOException {
    new ErrorsPage(comparison).write(out);
  }

  @Override
  public void write(Uniformity uniformity, Writer out) throws IOException {
    new UniformityPage(uniformity).write(out);
  }
}
