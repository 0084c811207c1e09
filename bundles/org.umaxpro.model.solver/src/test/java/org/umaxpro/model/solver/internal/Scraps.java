package org.umaxpro.model.solver.internal;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Tuple;

/** Input for fuzzing. */
final class Scraps {
  private Scraps() {}

  /** Joins fragments of a language, and now and then any character. */
  static Arbitrary<String> of(String... fragments) {
    return Arbitraries.frequencyOf(
            Tuple.of(12, Arbitraries.of(fragments)), Tuple.of(1, Arbitraries.strings().ofLength(1)))
        .list()
        .ofMaxSize(14)
        .map(parts -> String.join("", parts));
  }
}
