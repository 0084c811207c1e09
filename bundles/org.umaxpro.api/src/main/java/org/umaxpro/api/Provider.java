package org.umaxpro.api;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.osgi.annotation.versioning.ConsumerType;
import org.umaxpro.internal.literal.Spelling;

/** A service that users choose by name: a sampler, a distribution, a model type or an executor. */
@ConsumerType
public interface Provider {
  /** Returns the name used in study files: lower case, with hyphens between words. */
  String id();

  /** Returns one line that tells a user what this is. */
  String description();

  /**
   * Picks the first provider with an id. Case, hyphens, underscores and spaces do not matter, so
   * {@code LogNormal} finds {@code lognormal}. A provider whose {@link #id()} fails is passed over,
   * so that one broken plugin does not hide the others.
   *
   * @param kind what the error message calls the providers, such as "sampler"
   * @throws InvalidInputException listing the installed ids, if none matches
   */
  static <T extends Provider> T select(String kind, String id, Collection<T> installed) {
    Map<String, T> byId = new TreeMap<>();
    StringBuilder broken = new StringBuilder();
    for (T provider : installed) {
      try {
        byId.putIfAbsent(provider.id(), provider);
      } catch (RuntimeException | LinkageError e) {
        broken.append(". ").append(provider.getClass().getName()).append(" is broken: ").append(e);
      }
    }
    Set<String> ids = byId.keySet();
    String wanted =
        Spelling.match(id, ids)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "unknown "
                            + kind
                            + " "
                            + Spelling.quote(id)
                            + "."
                            + Spelling.suggest(id, ids)
                            + " Installed: "
                            + (ids.isEmpty() ? "none" : String.join(", ", ids))
                            + broken));
    return Objects.requireNonNull(byId.get(wanted));
  }
}
