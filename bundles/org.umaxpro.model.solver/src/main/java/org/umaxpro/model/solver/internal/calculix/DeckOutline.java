package org.umaxpro.model.solver.internal.calculix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;

/** What a deck will compute and print, gathered line by line. */
final class DeckOutline {
  private static final Set<String> PROCEDURES = Set.of("STATIC", Step.FREQUENCY, Step.BUCKLE);
  private static final Set<String> HOLDERS =
      Set.of("BOUNDARY", "SPRING", "EQUATION", "MPC", "RESTART", "SUBMODEL");
  private static final int MOST_OUTPUTS = 100_000;

  private final List<Step> steps = new ArrayList<>();
  private final Set<String> sets = new TreeSet<>();
  private final double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
  private final double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
  private final Map<String, List<Output>> printedBy = new HashMap<>();
  private final Set<String> renewed = new HashSet<>();
  private Card card = Card.NONE;
  private String procedure = "";
  private boolean inStep;
  private boolean held;
  private boolean complete = true;
  private int outputs;
  private int modes;

  void keyword(Card next) {
    card = next;
    held |= HOLDERS.contains(card.keyword());
    for (String kind : List.of("NSET", "ELSET")) {
      if (!card.get(kind).isEmpty() && !card.keyword().endsWith("PRINT")) {
        sets.add(card.get(kind));
      }
    }
    if (card.is("STEP")) {
      inStep = true;
      procedure = "";
      modes = Integer.MAX_VALUE;
      renewed.clear();
    } else if (card.is("ENDSTEP") && inStep) {
      inStep = false;
      List<Output> printed = printedBy.values().stream().flatMap(List::stream).toList();
      count(printed.size() + 1);
      steps.add(new Step(steps.size() + 1, procedure, printed, modes));
    } else if (PROCEDURES.contains(card.keyword()) || Step.UNREADABLE.contains(card.keyword())) {
      procedure = card.keyword();
    } else if ((card.is("NODEPRINT") || card.is("ELPRINT")) && renewed.add(card.keyword())) {
      // A step's first card of a kind replaces all that earlier steps asked for with that kind.
      printedBy.put(card.keyword(), new ArrayList<>());
    }
  }

  void data(String line) {
    if (card.is("NODE")) {
      node(line);
    } else if (card.is(Step.FREQUENCY) || card.is(Step.BUCKLE)) {
      String count = line.split(",", 2)[0].strip();
      modes = count.matches("\\d{1,9}") ? Integer.parseInt(count) : modes;
    } else if (card.is("NODEPRINT") || card.is("ELPRINT")) {
      for (String key : Card.squeeze(line).split(",", -1)) {
        for (Output.Kind kind : kindsOf(key)) {
          count(1);
          printedBy
              .computeIfAbsent(card.keyword(), unused -> new ArrayList<>())
              .add(new Output(kind, card.get(card.is("ELPRINT") ? "ELSET" : "NSET")));
        }
      }
    }
  }

  /** Notes that part of the deck is chosen anew for each run. */
  void markIncomplete() {
    complete = false;
  }

  Card card() {
    return card;
  }

  List<Step> steps() {
    return List.copyOf(steps);
  }

  /** Returns whether the deck surely defines no such set. */
  boolean lacksSet(String name) {
    return complete && !sets.contains(name) && sets.stream().noneMatch(set -> set.contains("{{"));
  }

  Set<String> sets() {
    return sets;
  }

  /** Returns the mesh's largest extent at the inputs' medians; infinite if it is not known. */
  double size() {
    double size = IntStream.range(0, 3).mapToDouble(i -> high[i] - low[i]).max().orElse(0);
    return complete && size > 0 ? size : Double.POSITIVE_INFINITY;
  }

  void check(Path deck) {
    String problem = "";
    if (inStep) {
      problem = "the last *STEP has no *END STEP; add it";
    } else if (steps.isEmpty()) {
      problem = "the deck has no *STEP, so CalculiX would compute nothing; add one";
    } else if (complete && !held && steps.stream().anyMatch(s -> s.procedure().equals("STATIC"))) {
      problem =
          "the deck has a *STATIC step but no supports, so CalculiX would crash or print"
              + " meaningless displacements; add a *BOUNDARY card";
    }
    if (!problem.isEmpty()) {
      throw new InvalidInputException(Location.of(deck), problem);
    }
  }

  private List<Output.Kind> kindsOf(String key) {
    if (card.is("ELPRINT")) {
      return key.equals("S") ? List.of(Output.Kind.STRESSES) : List.of();
    }
    if (key.equals("RF")) {
      return List.of(
          card.get("TOTALS").equals("ONLY") ? Output.Kind.TOTAL_FORCE : Output.Kind.FORCES);
    }
    return key.equals("U") ? List.of(Output.Kind.DISPLACEMENTS) : List.of();
  }

  private void node(String line) {
    String[] fields = line.split(",", 5);
    for (int i = 0; i < Math.min(3, fields.length - 1); i++) {
      try {
        double coordinate = Double.parseDouble(fields[i + 1]);
        low[i] = Math.min(low[i], coordinate);
        high[i] = Math.max(high[i], coordinate);
      } catch (NumberFormatException blankOrFortran) {
        // The other nodes tell the size well enough.
      }
    }
  }

  private void count(int added) {
    outputs += added;
    if (outputs > MOST_OUTPUTS) {
      throw new InvalidInputException(
          "the deck has more than " + MOST_OUTPUTS + " steps and print requests");
    }
  }
}
