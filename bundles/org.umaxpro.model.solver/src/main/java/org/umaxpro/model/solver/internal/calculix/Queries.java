package org.umaxpro.model.solver.internal.calculix;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.umaxpro.api.Setting;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.model.solver.internal.output.Reduction;

/** Reads responses, and makes sure that the deck will print them. */
final class Queries {
  private enum Result {
    DISPLACEMENT,
    REACTION,
    STRESS,
    FREQUENCY,
    BUCKLING
  }

  /** The reductions that do not depend on the order of a set. */
  private enum OverSet {
    MIN,
    MAX,
    ABSMAX,
    MEAN,
    SUM
  }

  private static final Map<String, String> SYNONYMS =
      Map.of("eigenfrequency", "frequency", "reaction_force", "reaction", "force", "reaction");

  private Queries() {}

  static Query read(Setting setting, DeckOutline deck) {
    if (!setting.isMapping()) {
      throw setting.error(
          "expected {result: displacement, set: TIP, component: z, reduce: max} or the like");
    }
    setting.allowOnly("result", "set", "component", "reduce", "mode", "step");
    Setting written = setting.get("result");
    Result result =
        Spelling.match(written.asText(), SYNONYMS.keySet())
            .map(name -> Setting.of(SYNONYMS.get(name)))
            .orElse(written)
            .asChoice(Result.class);
    return switch (result) {
      case DISPLACEMENT -> field(setting, Output.Kind.DISPLACEMENTS, deck);
      case REACTION -> field(setting, Output.Kind.FORCES, deck);
      case STRESS -> field(setting, Output.Kind.STRESSES, deck);
      case FREQUENCY -> mode(setting, Step.FREQUENCY, deck);
      case BUCKLING -> mode(setting, Step.BUCKLE, deck);
    };
  }

  private static Query mode(Setting setting, String procedure, DeckOutline deck) {
    setting.allowOnly("result", "mode", "step");
    int mode = setting.get("mode").asInt(1, 100_000);
    Step step =
        last(candidates(setting, deck), s -> s.procedure().equals(procedure))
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
    if (step.modes() < mode) {
      throw setting.error(
          "step "
              + step.number()
              + " computes only "
              + Figures.count(step.modes(), "mode")
              + "; raise the number below its *"
              + procedure
              + " card to "
              + mode);
    }
    checkReadable(setting, step, deck);
    return new Query.Mode(step, mode);
  }

  private static Query field(Setting setting, Output.Kind kind, DeckOutline deck) {
    setting.allowOnly("result", "set", "component", "reduce", "step");
    String set = Card.squeeze(setting.get("set").asText());
    String component = Components.name(setting.get("component"), kind);
    if (!setting.has("reduce")) {
      throw setting.error(
          "say how the set's values become one number: add reduce: min, max, absmax, mean or sum");
    }
    Reduction reduction = Reduction.valueOf(setting.get("reduce").asChoice(OverSet.class).name());
    if (deck.lacksSet(set)) {
      String nearest = Spelling.suggest(set, deck.sets());
      throw setting
          .get("set")
          .error(
              "the deck defines no set "
                  + Spelling.quote(set)
                  + "."
                  + (nearest.isEmpty()
                      ? " Define it, and print it with" + new Output(kind, set).cards()
                      : nearest));
    }
    var rows = new Output(kind, set);
    var total = new Output(Output.Kind.TOTAL_FORCE, set);
    Predicate<Step> prints =
        s -> s.timesPrinted(rows) > 0 || (kind == Output.Kind.FORCES && s.timesPrinted(total) > 0);
    Step step =
        last(candidates(setting, deck), prints.and(s -> !s.isModal()))
            .orElseThrow(
                () ->
                    setting.error(
                        (candidates(setting, deck).stream().anyMatch(prints)
                                ? "this is printed only for mode shapes, whose size is arbitrary; add to a static or dynamic step"
                                : "the deck does not print this; add to "
                                    + (setting.has("step") ? "that" : "its")
                                    + " *STEP")
                            + rows.cards()));
    boolean onlyTotal = step.timesPrinted(rows) == 0;
    if (onlyTotal && (reduction != Reduction.SUM || component.equals("magnitude"))) {
      throw setting.error(
          "the deck prints only this set's total; change TOTALS=ONLY to TOTALS=YES");
    }
    checkReadable(setting, step, deck);
    return new Query.Field(step, onlyTotal ? total : rows, component, reduction);
  }

  /** Only the next *FREQUENCY or *BUCKLE step marks an end in the .dat file. */
  private static void checkReadable(Setting setting, Step wanted, DeckOutline deck) {
    for (Step step : deck.steps()) {
      if (step.number() > wanted.number() && (step.isModal() || wanted.isModal())) {
        return;
      }
      if (Step.UNREADABLE.contains(step.procedure())) {
        throw setting.error(
            "step "
                + step.number()
                + " is a *"
                + step.procedure()
                + " step, whose output cannot be told from this one; use the model type 'command'");
      }
    }
  }

  private static List<Step> candidates(Setting setting, DeckOutline deck) {
    List<Step> steps = deck.steps();
    return setting
        .find("step")
        .map(n -> List.of(steps.get(n.asInt(1, steps.size()) - 1)))
        .orElse(steps);
  }

  private static Optional<Step> last(List<Step> steps, Predicate<Step> suits) {
    return steps.stream().filter(suits).reduce((earlier, later) -> later);
  }
}
