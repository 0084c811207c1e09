package org.umaxpro.model.solver.internal.calculix;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The requests for output that are in force while a deck is read. The rules are those of ccx's
 * nodeprints.f, elprints.f, contactprints.f, sectionprints.f, noelfiles.f and calinput.f.
 */
final class Requests {
  private final List<Output> active = new ArrayList<>();
  private final List<Output> switchedOff = new ArrayList<>();
  private final Set<OutputCard> unknown = EnumSet.noneOf(OutputCard.class);
  private final Set<OutputCard> renewed = EnumSet.noneOf(OutputCard.class);
  private int every = 1;

  /** A restart file brings the requests of the job that wrote it. */
  void restart() {
    unknown.addAll(List.of(OutputCard.values()));
  }

  void keyword(Card card) {
    Optional<OutputCard> kind = OutputCard.of(card);
    if (card.is("STEP")) {
      renewed.clear();
    } else if (kind.isPresent() && renewed.add(kind.get())) {
      // A step's first card of a kind replaces all that earlier steps asked for with that kind.
      active.removeIf(output -> output.card() == kind.get());
      switchedOff.removeIf(output -> output.card() == kind.get());
      unknown.remove(kind.get());
    }
    if (kind.isPresent() || card.is("OUTPUT")) {
      // The last card that says how often holds for all cards, and for later steps.
      if (frequency(card) > 0) {
        every = frequency(card);
      } else if (card.has("TIMEPOINTS")) {
        every = 0;
      }
    }
  }

  void data(Card card, OutputCard kind, String line, Procedure procedure) {
    String set = card.get(kind.setParameter);
    List<Output> into =
        frequency(card) == 0 || card.get("FREQUENCYF").equals("0") ? switchedOff : active;
    for (String word : Fields.of(line)) {
      // ccx reads four letters, so CSTRESS is CSTR.
      String key = word.substring(0, Math.min(4, word.length()));
      for (Quantity quantity : Quantity.values()) {
        if (isRefused(quantity, procedure)) {
          continue;
        }
        if (kind.isFile() && quantity.isFiledBy(key)) {
          into.add(new Output(quantity, set, Output.Form.NODAL));
        } else if (quantity.isPrintedBy(kind, key)) {
          addTables(into, quantity, set, card.get("TOTALS"));
        }
      }
    }
  }

  private static void addTables(List<Output> into, Quantity quantity, String set, String totals) {
    var rows = new Output(quantity, set, Output.Form.ROWS);
    boolean isRepeatedSection = quantity == Quantity.SECTION_FORCE && into.contains(rows);
    if (!isRepeatedSection && !(quantity.isExtensive() && totals.equals("ONLY"))) {
      into.add(rows);
    }
    if (quantity.isExtensive() && (totals.equals("ONLY") || totals.equals("YES"))) {
      into.add(new Output(quantity, set, Output.Form.TOTAL));
    }
  }

  private static boolean isRefused(Quantity quantity, Procedure procedure) {
    return switch (quantity) {
      case PLASTIC_STRAIN -> procedure.isModal();
      case HEAT_FLOW, HEAT_FLUX -> !procedure.isThermal() && procedure != Procedure.THERMAL_MODES;
      default -> false;
    };
  }

  /** Returns -1 if the card does not say. *SECTION PRINT has no such parameter. */
  private static int frequency(Card card) {
    return card.is("SECTIONPRINT") ? -1 : Fields.whole(card.get("FREQUENCY"));
  }

  /** Ends a step. A *FREQUENCY step drops two kinds of request for good. */
  Step end(int number, Procedure procedure, String keyword, Step.Clock clock, Step.Modes modes) {
    if (keyword.equals("FREQUENCY") || procedure == Procedure.THERMAL_MODES) {
      active.removeIf(
          output ->
              output.quantity() == Quantity.PLASTIC_STRAIN
                  || output.quantity() == Quantity.KINETIC_ENERGY);
    }
    return new Step(
        number,
        procedure,
        keyword,
        List.copyOf(active),
        List.copyOf(switchedOff),
        Set.copyOf(unknown),
        clock,
        modes);
  }

  int every() {
    return every;
  }

  int size() {
    return active.size() + switchedOff.size();
  }
}
