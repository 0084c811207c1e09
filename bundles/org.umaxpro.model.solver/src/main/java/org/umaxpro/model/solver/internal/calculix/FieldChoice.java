package org.umaxpro.model.solver.internal.calculix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.umaxpro.api.Setting;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.model.solver.internal.output.Reduction;

/** Finds the file and the steps that give a result over a set, or says what the deck lacks. */
final class FieldChoice {
  /** The reductions that do not depend on the order of a set. */
  private enum OverSet {
    MIN,
    MAX,
    ABSMAX,
    MEAN,
    SUM
  }

  private enum Where {
    NODES,
    INTEGRATION_POINTS
  }

  private final Setting setting;
  private final Quantity quantity;
  private final DeckOutline deck;
  private final String set;
  private final String component;
  private final Reduction reduction;

  FieldChoice(Setting setting, Quantity quantity, DeckOutline deck) {
    this.setting = setting;
    this.quantity = quantity;
    this.deck = deck;
    this.set = set();
    this.component = component();
    this.reduction = reduction();
  }

  /** Chooses among some steps: the last that gives the result, or all that do. */
  Query.Field in(List<Step> candidates, boolean atEnd) {
    checkModel();
    List<Output> outputs = outputs();
    for (Output output : outputs) {
      List<Step> giving = candidates.stream().filter(step -> gives(step, output)).toList();
      if (giving.isEmpty()) {
        continue;
      }
      List<Step> steps = atEnd ? giving.subList(giving.size() - 1, giving.size()) : giving;
      Output form = narrowed(output, steps);
      if (form.form() == Output.Form.TOTAL
          && !isSum()
          && outputs.size() > 1
          && candidates.stream().anyMatch(step -> gives(step, outputs.get(1)))) {
        continue;
      }
      check(form, steps, candidates);
      return new Query.Field(
          form, component, reduction, steps.stream().map(Step::number).toList(), atEnd);
    }
    throw setting.error(whyNot(candidates, outputs));
  }

  private String set() {
    if (!setting.has("set") && (quantity.isContact() || !quantity.block.isEmpty())) {
      return "";
    }
    String name = Card.squeeze(setting.get("set").asText());
    Set<String> known =
        new TreeSet<>(
            quantity == Quantity.SECTION_FORCE ? deck.surfaces() : deck.mesh().elementSets());
    if (!quantity.block.isEmpty()) {
      known.addAll(deck.mesh().nodeSets());
    }
    if (quantity == Quantity.CONTACT_ENERGY) {
      throw setting
          .get("set")
          .error("this is the energy of all contacts together; leave out 'set'");
    }
    if (deck.isWhole() && !known.contains(name)) {
      String nearest = Spelling.suggest(name, known);
      throw setting
          .get("set")
          .error(
              "the deck defines no "
                  + (quantity == Quantity.SECTION_FORCE
                      ? "surface "
                      : quantity.block.isEmpty() ? "element set " : "set ")
                  + Spelling.quote(name)
                  + "."
                  + (nearest.isEmpty()
                      ? " Define it, and print it with"
                          + new Output(quantity, name, Output.Form.ROWS).cards()
                      : nearest));
    }
    return name;
  }

  private String component() {
    if (quantity.components != Components.SCALAR) {
      return quantity.components.name(setting.get("component"));
    }
    if (setting.has("component")) {
      throw setting.get("component").error(quantity.word() + " has no components; leave this out");
    }
    return "";
  }

  private Reduction reduction() {
    if (setting.has("reduce")) {
      return Reduction.valueOf(setting.get("reduce").asChoice(OverSet.class).name());
    }
    if (quantity == Quantity.SECTION_FORCE
        || (quantity.isExtensive() && quantity != Quantity.REACTION)) {
      return Reduction.SUM;
    }
    throw setting.error(
        "say how the set's values become one number: add reduce: min, max, absmax, mean or sum");
  }

  /** ccx drops a request that does not suit the model, with only a warning. */
  private void checkModel() {
    if (quantity == Quantity.PLASTIC_STRAIN
        && deck.lacks(
            "PLASTIC", "CREEP", "USERMATERIAL", "DEPVAR", "MOHRCOULOMB", "DEFORMATIONPLASTICITY")) {
      throw setting.error(
          "no material has *PLASTIC or *CREEP, so CalculiX gives no plastic strain");
    }
    if (quantity.isContact() && deck.lacks("CONTACTPAIR")) {
      throw setting.error("the deck has no *CONTACT PAIR");
    }
    if (quantity == Quantity.TEMPERATURE
        && deck.lacks(
            "INITIALCONDITIONS",
            "HEATTRANSFER",
            "COUPLEDTEMPERATURE-DISPLACEMENT",
            "UNCOUPLEDTEMPERATURE-DISPLACEMENT")) {
      throw setting.error(
          "the deck has no temperatures: no *INITIAL CONDITIONS and no thermal step");
    }
    // printoutface.f takes two of the four integration points of such a face.
    if (quantity == Quantity.SECTION_FORCE
        && (deck.mesh().has(Mesh.Kind.AXISYMMETRIC) || deck.mesh().has(Mesh.Kind.PLANE))) {
      throw setting.error(
          "CalculiX sums only half of a section through plane or axisymmetric elements; use the sum of reactions");
    }
  }

  /** Returns where the result may be, with the .dat file first: it has more digits. */
  private List<Output> outputs() {
    Optional<Where> where = setting.find("location").map(choice -> choice.asChoice(Where.class));
    boolean ofPoints = quantity.printCard == OutputCard.EL_PRINT || quantity.isContact();
    Set<String> printable =
        quantity.printCard == OutputCard.NODE_PRINT
            ? deck.mesh().nodeSets()
            : deck.mesh().elementSets();
    boolean printed =
        quantity.isContact()
            ? set.isEmpty() && !deck.hasMortarContact()
            : !set.isEmpty()
                && (!deck.isWhole()
                    || quantity == Quantity.SECTION_FORCE
                    || printable.contains(set));
    List<Output> outputs = new ArrayList<>();
    if (printed
        && !quantity.title.isEmpty()
        && where.map(place -> (place == Where.INTEGRATION_POINTS) == ofPoints).orElse(true)) {
      outputs.add(new Output(quantity, set, Output.Form.ROWS));
    }
    if (!quantity.block.isEmpty() && where.orElse(Where.NODES) == Where.NODES) {
      outputs.add(new Output(quantity, set, Output.Form.NODAL));
    }
    if (outputs.isEmpty()) {
      throw setting.error(
          where.isEmpty()
              ? "CalculiX does not give this for mortar contact"
              : "CalculiX does not give this at that location for such a set; leave out 'location'"
                  + (ofPoints ? ", or name a set of elements" : ""));
    }
    return outputs;
  }

  private boolean gives(Step step, Output output) {
    return (quantity.isComputedBy(step.procedure()) || isFlow(step)) && writes(step, output);
  }

  /** In a network of pipes, U holds the mass flow as x and the pressure as y. */
  private boolean isFlow(Step step) {
    return quantity == Quantity.DISPLACEMENT
        && step.procedure() == Procedure.THERMAL
        && deck.mesh().nodeSet(set).intersects(deck.mesh().nodesOf(Mesh.Kind.NETWORK))
        && (setting.has("step")
            || deck.steps().stream().noneMatch(other -> quantity.isComputedBy(other.procedure())));
  }

  private boolean writes(Step step, Output output) {
    return step.writes(output) || (output.form() == Output.Form.ROWS && step.writes(total()));
  }

  /** Takes the total where not every step prints the rows. */
  private Output narrowed(Output output, List<Step> steps) {
    return steps.stream().allMatch(step -> step.writes(output)) ? output : total();
  }

  private Output total() {
    return new Output(quantity, set, Output.Form.TOTAL);
  }

  private boolean isSum() {
    return reduction == Reduction.SUM && !component.equals("magnitude");
  }

  private void check(Output output, List<Step> steps, List<Step> candidates) {
    if (output.form() == Output.Form.TOTAL
        && !(isSum() && steps.stream().allMatch(step -> step.writes(output)))) {
      throw setting.error(
          "the deck prints only this set's total; change TOTALS=ONLY to TOTALS=YES");
    }
    for (Step step : candidates) {
      if (step.keyword().equals("STEADYSTATEDYNAMICS") && step.writes(output)) {
        throw setting.error(unreadable(step) + ", or choose another 'step'");
      }
    }
    if (output.form() == Output.Form.NODAL) {
      new Region(deck, output)
          .obstacle(steps)
          .ifPresent(
              obstacle -> {
                throw setting.error(obstacle);
              });
    }
  }

  private String whyNot(List<Step> candidates, List<Output> outputs) {
    String cards = outputs.get(0).cards();
    for (Step step : candidates) {
      if (outputs.stream().anyMatch(step.switchedOff()::contains)
          || step.switchedOff().contains(total())) {
        return "step "
            + step.number()
            + " does not print this, since FREQUENCY=0 switches its card off; remove that parameter";
      }
    }
    Optional<Step> inVain =
        candidates.stream()
            .filter(step -> outputs.stream().anyMatch(output -> writes(step, output)))
            .reduce((earlier, later) -> later);
    if (inVain.isEmpty()) {
      return "the deck does not print this; add to "
          + (setting.has("step") ? "that" : "its")
          + " *STEP"
          + cards;
    }
    Step step = inVain.get();
    if (step.procedure().isModal()) {
      return "this is printed only for mode shapes, whose size is arbitrary; add to a static or dynamic step"
          + cards;
    }
    return step.procedure().isTimed()
        ? "step "
            + step.number()
            + " is a *"
            + step.keyword()
            + " step, which prints this without computing it; ask for it in a step that does, with"
            + cards
        : unreadable(step);
  }

  private static String unreadable(Step step) {
    return "step "
        + step.number()
        + " is a *"
        + step.keyword()
        + " step, whose output is no state in time and cannot be read; use the model type 'command'";
  }
}
