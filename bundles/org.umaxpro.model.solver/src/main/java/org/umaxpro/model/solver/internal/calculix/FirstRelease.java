package org.umaxpro.model.solver.internal.calculix;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.umaxpro.api.Setting;
import org.umaxpro.model.solver.internal.output.Reduction;

/** How release 1.0 read a deck, so that its folders stay reusable and its slips are known. */
final class FirstRelease {
  private static final Set<Quantity> KNOWN =
      Set.of(Quantity.DISPLACEMENT, Quantity.REACTION, Quantity.STRESS);

  private FirstRelease() {}

  /** Returns a response as it went into the fingerprint. */
  static String canonical(Query query, Setting written, DeckOutline deck) {
    return known(query)
        .map(field -> step(field, written, deck) + " " + field.spelling())
        .orElse(query.canonical());
  }

  /** Says why a response that it stored may be wrong. */
  static Optional<String> erratum(Query query, Setting written, DeckOutline deck) {
    if (deck.hasSpringWithoutPoint()) {
      return Optional.of(
          "a number of *SPRING had no decimal point, and was taken for a degree of freedom");
    }
    if (query instanceof Query.Mode mode && mode.isBuckling()) {
      return Optional.of("buckling factors could be several percent too high");
    }
    return known(query)
        .flatMap(
            field -> {
              if (field.output().quantity().isExtensive()
                  && deck.mesh().has(Mesh.Kind.AXISYMMETRIC)) {
                return Optional.of("axisymmetric reactions were 180 times too small");
              }
              if (deck.mesh().repeatsIn(field.output())
                  && (field.reduction() == Reduction.SUM || field.reduction() == Reduction.MEAN)) {
                return Optional.of("a member that its set lists twice was counted twice");
              }
              boolean confusing =
                  step(field, written, deck) != field.steps().get(0)
                      || deck.restarts()
                      || deck.steps().stream()
                          .anyMatch(
                              step ->
                                  step.clock().jumps()
                                      || step.switchedOff().contains(field.output()));
              return Optional.of("a result could be taken from the wrong step")
                  .filter(unused -> confusing);
            });
  }

  private static Optional<Query.Field> known(Query query) {
    return query instanceof Query.History history
            && history.field().atEnd()
            && history.field().output().form() != Output.Form.NODAL
            && KNOWN.contains(history.field().output().quantity())
        ? Optional.of(history.field())
        : Optional.empty();
  }

  /** It took the last step that had the card, even a thermal one or with the card switched off. */
  private static int step(Query.Field field, Setting written, DeckOutline deck) {
    Output read = field.output();
    return deck.steps().stream()
        .filter(step -> !written.has("step") && !step.keyword().matches("FREQUENCY|BUCKLE"))
        .filter(
            step ->
                Stream.concat(step.outputs().stream(), step.switchedOff().stream())
                    .anyMatch(
                        output ->
                            output.form() != Output.Form.NODAL
                                && output.quantity() == read.quantity()
                                && output.set().equals(read.set())))
        .mapToInt(Step::number)
        .max()
        .orElse(field.steps().get(0));
  }
}
