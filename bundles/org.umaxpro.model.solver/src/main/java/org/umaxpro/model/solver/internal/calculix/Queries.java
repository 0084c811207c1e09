package org.umaxpro.model.solver.internal.calculix;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.umaxpro.api.Setting;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.model.CurveRule;
import org.umaxpro.internal.text.Figures;

/** Reads responses, and makes sure that the deck will give them. */
final class Queries {
  private enum OverTime {
    MIN,
    MAX,
    ABSMAX,
    MEAN,
    INTEGRAL,
    FIRST,
    LAST,
    CURVE
  }

  private static final Map<String, String> SYNONYMS =
      Map.of(
          "eigenfrequency", "frequency",
          "reaction_force", "reaction",
          "force", "reaction",
          "peeq", "plastic_strain",
          "equivalent_plastic_strain", "plastic_strain",
          "energy", "internal_energy",
          "strain_energy", "internal_energy",
          "section_forces", "section_force");

  private final DeckOutline deck;
  private final Cautions cautions;

  Queries(DeckOutline deck, Cautions cautions) {
    this.deck = deck;
    this.cautions = cautions;
  }

  Query read(Setting setting) {
    if (!setting.isMapping()) {
      throw setting.error(
          "expected {result: displacement, set: TIP, component: z, reduce: max} or the like");
    }
    setting.allowOnly(
        "result",
        "set",
        "component",
        "reduce",
        "location",
        "mode",
        "step",
        "time",
        "over_time",
        "against");
    String result = result(setting, "frequency", "buckling");
    return switch (result) {
      case "frequency" -> mode(setting, Procedure.FREQUENCY);
      case "buckling" -> mode(setting, Procedure.BUCKLE);
      default -> history(setting, result);
    };
  }

  private static String result(Setting setting, String... besides) {
    Setting written = setting.get("result");
    List<String> names =
        Stream.concat(Stream.of(Quantity.values()).map(Quantity::word), Stream.of(besides))
            .toList();
    String typed =
        Spelling.match(written.asText(), SYNONYMS.keySet())
            .map(SYNONYMS::get)
            .orElse(written.asText());
    return Spelling.match(typed, names)
        .orElseThrow(
            () ->
                written.error(
                    "expected one of "
                        + String.join(", ", names)
                        + ", but found "
                        + written
                        + "."
                        + Spelling.suggest(typed, names)));
  }

  private Query mode(Setting setting, Procedure procedure) {
    setting.allowOnly("result", "mode", "step");
    int mode = setting.get("mode").asInt(1, 100_000);
    // Acoustic modes come from *HEAT TRANSFER, FREQUENCY.
    Step step =
        last(setting, s -> s.keyword().equals(procedure.name()))
            .or(
                () ->
                    last(
                        setting,
                        s ->
                            procedure == Procedure.FREQUENCY
                                && s.procedure() == Procedure.THERMAL_MODES))
            .orElseThrow(
                () ->
                    setting.error(
                        (setting.has("step") ? "that step is no *" : "the deck has no *")
                            + procedure
                            + " step; add one:\n    *STEP\n    *"
                            + procedure
                            + "\n    "
                            + mode
                            + "\n    *END STEP"));
    if (!step.procedure().isModal()) {
      throw setting.error(
          "the modes of a cyclic symmetry cannot be read; use the model type 'command'");
    }
    if (step.modes().count() < mode) {
      throw setting.error(
          "step "
              + step.number()
              + " computes only "
              + Figures.count(step.modes().count(), "mode")
              + "; raise the number below its *"
              + procedure
              + " card to "
              + mode);
    }
    return new Query.Mode(step, mode);
  }

  private Query history(Setting setting, String result) {
    setting.allowOnly(
        "result", "set", "component", "reduce", "location", "step", "time", "over_time", "against");
    Optional<CurveRule> rule = rule(setting);
    boolean atEnd = rule.equals(Optional.of(CurveRule.Whole.LAST));
    Query.Field field =
        new FieldChoice(setting, quantity(result), deck).in(candidates(setting), atEnd);
    List<Step> steps = field.steps().stream().map(number -> deck.steps().get(number - 1)).toList();
    Optional<Query.Field> against = setting.find("against").map(axis -> axis(axis, steps));
    if (against.isPresent() && rule.isPresent()) {
      throw setting.get("against").error("this gives the axis of a curve; add over_time: curve");
    }
    if (against.isEmpty() && usesTime(rule)) {
      requireOneClock(setting, steps);
    }
    cautions.check(setting, field, rule, candidates(setting));
    return new Query.History(field, against, rule);
  }

  private static Optional<CurveRule> rule(Setting setting) {
    if (setting.has("time")) {
      if (setting.has("over_time")) {
        throw setting.error("give either 'time' or 'over_time'");
      }
      return Optional.of(new CurveRule.At(setting.get("time").asNumber()));
    }
    OverTime choice =
        setting.find("over_time").map(s -> s.asChoice(OverTime.class)).orElse(OverTime.LAST);
    return choice == OverTime.CURVE
        ? Optional.empty()
        : Optional.of(CurveRule.Whole.valueOf(choice.name()));
  }

  private static boolean usesTime(Optional<CurveRule> rule) {
    return rule.map(
            r ->
                r instanceof CurveRule.At
                    || r == CurveRule.Whole.MEAN
                    || r == CurveRule.Whole.INTEGRAL)
        .orElse(true);
  }

  private Query.Field axis(Setting axis, List<Step> steps) {
    if (!axis.isMapping()) {
      throw axis.error(
          "expected another result, such as {result: displacement, set: TIP, component: z, reduce: mean}; for time, leave 'against' out");
    }
    axis.allowOnly("result", "set", "component", "reduce", "location");
    Query.Field field = new FieldChoice(axis, quantity(result(axis)), deck).in(steps, false);
    if (field.steps().size() < steps.size()) {
      throw axis.error(
          "only step "
              + field.stepList()
              + " gives this; print it in every step of the curve, or choose a 'step'");
    }
    return field;
  }

  private void requireOneClock(Setting setting, List<Step> steps) {
    for (Step step :
        deck.steps().subList(steps.get(0).number(), steps.get(steps.size() - 1).number())) {
      if (step.clock().jumps()) {
        throw setting.error(
            "step "
                + step.number()
                + " sets the total time anew, so that a time may occur twice; choose a 'step'");
      }
    }
  }

  private Optional<Step> last(Setting setting, Predicate<Step> suits) {
    return candidates(setting).stream().filter(suits).reduce((earlier, later) -> later);
  }

  private static Quantity quantity(String word) {
    return Quantity.valueOf(word.toUpperCase(Locale.ROOT));
  }

  private List<Step> candidates(Setting setting) {
    List<Step> steps = deck.steps();
    return setting
        .find("step")
        .map(n -> List.of(steps.get(n.asInt(1, steps.size()) - 1)))
        .orElse(steps);
  }
}
