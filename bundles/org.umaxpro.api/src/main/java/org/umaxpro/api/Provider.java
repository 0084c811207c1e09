package org.umaxpro.api;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.osgi.annotation.versioning.ConsumerType;
import org.umaxpro.internal.literal.Spelling;

/**
 * A service that users choose by name: a sampler, a distribution, a model type or an executor.
 *
 * @since 1.0
 */
@ConsumerType
public interface Provider {
  /** {@return the name used in study files: lower case, with hyphens between words} */
  String id();

  /** {@return one line that tells a user what this is} */
  String description();

  /**
   * {@return the other names that users know this by} A provider that lists some is suggested only
   * for a slip of one letter, because a name that is merely similar may mean its opposite.
   *
   * @since 1.1
   */
  default List<String> aliases() {
    return List.of();
  }

  /**
   * Picks the first provider with an id, or else with that alias. Case, hyphens, underscores and
   * spaces do not matter, so {@code LogNormal} finds {@code lognormal}. A provider whose {@link
   * #id()} fails is passed over, so that one broken plugin does not hide the others.
   *
   * @param <T> the type of the providers
   * @param kind what the error message calls the providers, such as "sampler"
   * @param id the name as the user wrote it
   * @param installed the providers, the preferred ones first
   * @return the provider
   * @throws InvalidInputException listing the installed ids, if none matches
   */
  static <T extends Provider> T select(String kind, String id, Collection<T> installed) {
    Map<String, T> byId = new TreeMap<>();
    Map<String, List<String>> aliases = new TreeMap<>();
    StringBuilder broken = new StringBuilder();
    for (T provider : installed) {
      try {
        aliases.putIfAbsent(provider.id(), List.copyOf(provider.aliases()));
        byId.putIfAbsent(provider.id(), provider);
      } catch (RuntimeException | LinkageError e) {
        broken.append(". ").append(provider.getClass().getName()).append(" is broken: ").append(e);
      }
    }
    var names = new Aliases(aliases);
    String wanted =
        names
            .match(id)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "unknown "
                            + kind
                            + " "
                            + Spelling.quote(id)
                            + "."
                            + names.suggest(id)
                            + " Installed: "
                            + (byId.isEmpty() ? "none" : String.join(", ", byId.keySet()))
                            + broken));
    return Objects.requireNonNull(byId.get(wanted));
  }
}
