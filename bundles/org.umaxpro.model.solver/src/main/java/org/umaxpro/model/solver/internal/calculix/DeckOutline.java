package org.umaxpro.model.solver.internal.calculix;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.model.RunFailedException;

/** What a deck will compute and print, gathered line by line. */
final class DeckOutline {
  private static final Set<String> HOLDERS =
      Set.of("BOUNDARY", "SPRING", "EQUATION", "MPC", "RESTART", "SUBMODEL");
  private static final int MOST_OUTPUTS = 100_000;
  private static final double USUAL_ACCURACY = 0.01;

  private final List<Step> steps = new ArrayList<>();
  private final Mesh mesh = new Mesh();
  private final Requests requests = new Requests();
  private final Set<String> surfaces = new TreeSet<>();
  private final Set<String> keywords = new HashSet<>();
  private Card card = Card.NONE;
  private int dataLines;
  private Card procedureCard = Card.NONE;
  private Procedure procedure = Procedure.STATIC;
  private String[] procedureData = {};
  private boolean inStep;
  private boolean complete = true;
  private boolean restarts;
  private boolean mortar;
  private boolean sectionForces;
  private boolean springWithoutPoint;
  private String expansion = "";
  private int outputs;

  /** Reads a deck that has no placeholders, as it lies in a run's folder. */
  static DeckOutline of(Path deck) throws IOException, RunFailedException {
    var outline = new DeckOutline();
    try {
      DeckLines.each(
          deck,
          line -> {
            if (line.startsWith("*")) {
              outline.keyword(Card.parse(line));
            } else {
              outline.data(line);
            }
          });
    } catch (InvalidInputException e) {
      throw new RunFailedException(String.valueOf(e.getMessage()));
    }
    return outline;
  }

  void keyword(Card next) {
    card = next;
    dataLines = 0;
    keywords.add(card.keyword());
    mesh.keyword(card);
    requests.keyword(card);
    noteOptions();
    if (card.is("STEP")) {
      inStep = true;
      procedureCard = Card.NONE;
      procedure = Procedure.STATIC;
      procedureData = new String[0];
    } else if (card.is("ENDSTEP") && inStep) {
      inStep = false;
      count(requests.size() + 1);
      steps.add(
          requests.end(steps.size() + 1, procedure, procedureCard.keyword(), clock(), modes()));
    } else if (Procedure.of(card).isPresent()) {
      // *SELECT CYCLIC SYMMETRY MODES follows *FREQUENCY, and changes all that the step prints.
      procedureCard = card.keyword().startsWith("SELECT") ? procedureCard : card;
      procedure = Procedure.of(card).get();
    }
  }

  private void noteOptions() {
    if (card.is("RESTART") && card.has("READ")) {
      restarts = true;
      requests.restart();
    } else if (card.is("SURFACE")) {
      surfaces.add(card.get("NAME"));
    } else if (card.is("CONTACTPAIR")) {
      mortar |= card.get("TYPE").endsWith("MORTAR") || card.get("TYPE").equals("MASSLESS");
    } else if (OutputCard.of(card).filter(OutputCard::isFile).isPresent()) {
      sectionForces |= card.has("SECTIONFORCES");
      expansion = steps.isEmpty() && card.has("OUTPUT") ? card.get("OUTPUT") : expansion;
    }
  }

  void data(String line) {
    springWithoutPoint |= expectsSpringConstant(line) && !line.split(",", 2)[0].contains(".");
    mesh.data(card, line);
    if (card.equals(procedureCard) && dataLines == 0) {
      procedureData = Fields.of(line);
    }
    OutputCard.of(card)
        .ifPresent(
            kind -> {
              int before = requests.size();
              requests.data(card, kind, line, procedure);
              count(requests.size() - before);
            });
    dataLines++;
  }

  /**
   * Returns whether a line that comes next holds a spring's first stiffness or force. Without a
   * decimal point, ccx takes it for degrees of freedom (springs.f).
   */
  boolean expectsSpringConstant(String line) {
    if (!card.is("SPRING") || dataLines > 1) {
      return false;
    }
    boolean axial =
        mesh.elementSet(card.get("ELSET")).intersects(mesh.elementsOf(Mesh.Kind.AXIAL_SPRING));
    return dataLines == 1 ? !axial : axial || !Card.squeeze(line).matches("[1-6](,[1-6])?,*");
  }

  private Step.Clock clock() {
    double period = Fields.real(procedureData, 1);
    boolean tillSteady = procedure == Procedure.MODAL_DYNAMIC && procedureCard.has("STEADYSTATE");
    return new Step.Clock(
        tillSteady ? Double.NaN : period <= 0 ? 1 : period,
        procedureCard.has("TOTALTIMEATSTART")
            ? OptionalDouble.of(Fields.real(Fields.of(procedureCard.get("TOTALTIMEATSTART")), 0))
            : OptionalDouble.empty(),
        procedureCard.has("TIMERESET"),
        requests.every());
  }

  private Step.Modes modes() {
    int count = procedureData.length == 0 ? -1 : Fields.whole(procedureData[0]);
    double accuracy = Fields.real(procedureData, 1);
    return new Step.Modes(
        count < 0 ? Integer.MAX_VALUE : count, accuracy > 0 ? accuracy : USUAL_ACCURACY);
  }

  /** Notes that part of the deck is chosen anew for each run. */
  void markIncomplete() {
    complete = false;
  }

  Card card() {
    return card;
  }

  List<Step> steps() {
    return Collections.unmodifiableList(steps);
  }

  Mesh mesh() {
    return mesh;
  }

  Set<String> surfaces() {
    return surfaces;
  }

  /** Returns whether the deck holds the whole model. */
  boolean isWhole() {
    return complete && !restarts;
  }

  boolean restarts() {
    return restarts;
  }

  /** Returns whether the model surely has none of these cards. */
  boolean lacks(String... anyOf) {
    return isWhole() && Stream.of(anyOf).noneMatch(keywords::contains);
  }

  /** Returns whether its contact has no springs, which are all that *CONTACT PRINT lists. */
  boolean hasMortarContact() {
    return mortar;
  }

  /** Returns whether the .frd file has section forces in place of the stresses of beams. */
  boolean filesSectionForces() {
    return sectionForces;
  }

  /** Returns whether the .frd file has 1D and 2D elements as solids, with nodes of its own. */
  boolean isExpanded() {
    return expansion.equals("3D")
        || (!expansion.equals("2D") && (mesh.has(Mesh.Kind.SHELL) || mesh.has(Mesh.Kind.BEAM)));
  }

  boolean hasSpringWithoutPoint() {
    return springWithoutPoint;
  }

  /** Returns the mesh's largest extent; infinite if it is not known, or if U holds pressures. */
  double size() {
    return isWhole() && mesh.size() > 0 && !mesh.has(Mesh.Kind.NETWORK)
        ? mesh.size()
        : Double.POSITIVE_INFINITY;
  }

  void check(Path deck) {
    String problem = "";
    if (inStep) {
      problem = "the last *STEP has no *END STEP; add it";
    } else if (steps.isEmpty()) {
      problem = "the deck has no *STEP, so CalculiX would compute nothing; add one";
    } else if (complete && Collections.disjoint(keywords, HOLDERS) && keywords.contains("STATIC")) {
      problem =
          "the deck has a *STATIC step but no supports, so CalculiX would crash or print"
              + " meaningless displacements; add a *BOUNDARY card";
    }
    if (!problem.isEmpty()) {
      throw new InvalidInputException(Location.of(deck), problem);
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
