package org.umaxpro.api.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** What one analysis found. Its own estimates are those from the runs alone. Immutable. */
@ProviderType
public interface Summary extends Estimates {
  /**
   * Returns the estimates through the surrogates. Each one's notes say if a surrogate is poor or
   * extrapolates. Empty if none was asked for, or if none could be fitted: {@link #notes} says why.
   */
  Optional<Estimates> throughSurrogates();

  /** Returns the surrogates that were fitted, by response. */
  Map<String, Surrogate> surrogates();

  /** Returns what a reader must know about the whole analysis, as sentences. */
  List<String> notes();

  /** Returns everything as maps, lists, strings, numbers and booleans, keyed as in summary.json. */
  Map<String, Object> toMap();
}
