package org.umaxpro.api.compare;

import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** The errors that samplers make on one problem. Immutable. */
@ProviderType
public interface Comparison {
  /** Returns how many model runs gave no answer. If any did, all is conditional on success. */
  long failedRuns();

  /** Returns everything as maps, lists and values, keyed as {@code compare --json} prints it. */
  Map<String, Object> toMap();
}
