package org.umaxpro.api;

import java.util.Collection;
import java.util.List;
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
   * {@code LogNormal} finds {@code lognormal}.
   *
   * @param kind what the error message calls the providers, such as "sampler"
   * @throws InvalidInputException listing the installed ids, if none matches
   */
  static <T extends Provider> T select(String kind, String id, Collection<T> installed) {
    List<String> ids = installed.stream().map(Provider::id).distinct().sorted().toList();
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
                            + (ids.isEmpty() ? "none" : String.join(", ", ids))));
    return installed.stream().filter(p -> p.id().equals(wanted)).findFirst().orElseThrow();
  }
}
