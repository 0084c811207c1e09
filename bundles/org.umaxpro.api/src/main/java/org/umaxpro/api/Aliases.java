package org.umaxpro.api;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.umaxpro.internal.literal.Spelling;

/** The ids of some providers, each with its other names. */
record Aliases(Map<String, List<String>> byId) {
  /** Returns the id that a name stands for. */
  Optional<String> match(String typed) {
    return Spelling.match(typed, byId.keySet())
        .or(
            () ->
                idsWith(name -> Spelling.fold(name).equals(Spelling.fold(typed)))
                    .filter(id -> !isSlipForAnother(typed, id))
                    .findFirst());
  }

  /** Returns " Did you mean 'x'?", or nothing if a guess could mislead. */
  String suggest(String typed) {
    String folded = Spelling.fold(typed);
    List<String> near =
        idsWith(
                name ->
                    Spelling.fold(name).equals(folded)
                        || Spelling.isOneSlipFrom(folded, Spelling.fold(name)))
            .toList();
    if (!near.isEmpty()) {
      return " Did you mean "
          + near.stream().map(Spelling::quote).collect(Collectors.joining(" or "))
          + "?";
    }
    return Spelling.suggest(
        typed,
        byId.entrySet().stream()
            .filter(e -> e.getValue().isEmpty())
            .map(Map.Entry::getKey)
            .toList());
  }

  /** Without its hyphen, SciPy's name for Gumbel's minima is also a misspelt name of the maxima. */
  private boolean isSlipForAnother(String typed, String id) {
    return byId.keySet().stream()
        .anyMatch(
            other ->
                !other.equals(id) && Spelling.isOneSlipFrom(typed.toLowerCase(Locale.ROOT), other));
  }

  private Stream<String> idsWith(Predicate<String> name) {
    return byId.entrySet().stream()
        .filter(entry -> name.test(entry.getKey()) || entry.getValue().stream().anyMatch(name))
        .map(Map.Entry::getKey);
  }
}
