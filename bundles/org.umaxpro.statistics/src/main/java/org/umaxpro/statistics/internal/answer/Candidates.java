package org.umaxpro.statistics.internal.answer;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * Every estimate of one number, and the one rule that chooses among them: the more of the real
 * model that an estimate has seen, the better.
 *
 * @param surrogate only a reliable one
 * @param bound that of a method, which stands although no run verifies its value
 */
record Candidates(
    Recommended runs,
    Optional<Recommended> surrogate,
    Optional<Recommended> model,
    Optional<Recommended> method,
    Optional<Recommended> bound) {
  Recommended best() {
    Optional<Recommended> truth = model.filter(Recommended::verified);
    return method
        .filter(Recommended::verified)
        .filter(found -> truth.map(found.interval()::meets).orElse(true))
        .or(() -> truth)
        .or(() -> bound.filter(found -> !runs.verified() && found.interval().meets(runs)))
        .or(() -> model.filter(found -> found.interval().meets(runs)))
        .or(this::narrowestVerified)
        .or(this::unverified)
        .orElse(runs);
  }

  private Optional<Recommended> narrowestVerified() {
    return surrogate
        .filter(Recommended::verified)
        .map(found -> runs.verified() && runs.width() < found.width() ? runs : found);
  }

  /** Keeps the best guess as the value, but claims no more than the runs do. */
  private Optional<Recommended> unverified() {
    return Stream.concat(method.filter(found -> !runs.verified()).stream(), surrogate.stream())
        .filter(found -> !Double.isNaN(found.value()))
        .filter(found -> !runs.verified() || found.interval().meets(runs))
        .findFirst()
        .map(found -> found.unsupported(runs, found.support()));
  }
}
