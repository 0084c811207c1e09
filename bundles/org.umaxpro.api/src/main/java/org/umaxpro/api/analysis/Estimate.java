package org.umaxpro.api.analysis;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** An estimated number with its 95% interval. Immutable. */
@ProviderType
public interface Estimate {
  /** Returns the estimate; NaN if the runs give none. */
  double value();

  /** Returns the interval's lower end; negative infinity if the runs cannot bound it. */
  double low();

  /** Returns the interval's upper end; infinity if the runs cannot bound it. */
  double high();

  /** Returns how the interval was found, such as "replicates". */
  String method();

  /** Returns what a reader must know before relying on it, as sentences. */
  List<String> notes();
}
