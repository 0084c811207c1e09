package org.umaxpro.model.solver.internal.calculix;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** The part of a mesh over which a result is read from the .frd file, which holds no sets. */
record Region(DeckOutline deck, Output output) {
  private static final Mesh.Kind[] CONTINUA = {
    Mesh.Kind.SOLID,
    Mesh.Kind.AXISYMMETRIC,
    Mesh.Kind.PLANE,
    Mesh.Kind.SHELL,
    Mesh.Kind.BEAM,
    Mesh.Kind.TRUSS
  };

  /** A name that both kinds of set have is that of the nodes for a result of nodes. */
  boolean isOfNodes() {
    Mesh mesh = deck.mesh();
    return mesh.nodeSets().contains(output.set())
        && (output.quantity().printCard != OutputCard.EL_PRINT
            || !mesh.elementSets().contains(output.set()));
  }

  /** Returns the numbers of its nodes or of its elements. */
  BitSet members() {
    if (output.set().isEmpty()) {
      return all(Mesh.Kind.values());
    }
    return isOfNodes() ? deck.mesh().nodeSet(output.set()) : deck.mesh().elementSet(output.set());
  }

  boolean isWholeModel() {
    return output.set().isEmpty()
        || (deck.isWhole() && !members().isEmpty() && covers(members(), all(Mesh.Kind.values())));
  }

  /** Says why the .frd file of some steps will not give the result over all of this region. */
  Optional<String> obstacle(List<Step> steps) {
    boolean forces = output.quantity() == Quantity.BEAM_FORCE;
    if (output.quantity() == Quantity.STRESS
        && deck.filesSectionForces()
        && touches(Mesh.Kind.BEAM, Mesh.Kind.TRUSS)) {
      return Optional.of(
          "with SECTION FORCES the .frd file has no stresses of beams; ask for beam_force, or remove that parameter");
    }
    if (forces && !deck.filesSectionForces()) {
      return Optional.of("the deck does not ask for this; add to its *STEP" + output.cards());
    }
    if (forces
        && touches(Mesh.Kind.SOLID, Mesh.Kind.AXISYMMETRIC, Mesh.Kind.PLANE, Mesh.Kind.SHELL)) {
      return Optional.of(
          "other elements than beams have stresses in place of section forces; name a set of beams alone");
    }
    // frd.c scales reactions to the whole body, if it writes them for the deck's own nodes.
    if (output.quantity().isExtensive()
        && deck.mesh().has(Mesh.Kind.AXISYMMETRIC)
        && (output.quantity() != Quantity.REACTION || deck.isExpanded())) {
      return Optional.of(
          "in an axisymmetric model this is read from the .dat file; add to its *STEP"
              + new Output(output.quantity(), output.set(), Output.Form.ROWS).cards());
    }
    if (deck.restarts() && !output.set().isEmpty()) {
      return Optional.of(
          "the sets of a restart file cannot be found in the .frd file; leave out 'set', or print the result");
    }
    if (deck.isWhole() && isOfNodes() && !touches(Mesh.Kind.values())) {
      return Optional.of(
          "the .frd file has only the nodes of elements, and this set has none; add to its *STEP"
              + new Output(output.quantity(), output.set(), Output.Form.ROWS).cards());
    }
    if (deck.isExpanded()
        && isOfNodes()
        && !isWholeModel()
        && touches(
            Mesh.Kind.AXISYMMETRIC,
            Mesh.Kind.PLANE,
            Mesh.Kind.SHELL,
            Mesh.Kind.BEAM,
            Mesh.Kind.TRUSS)) {
      return Optional.of(
          "the .frd file numbers the nodes of shells and beams anew; name a set of elements, or give *NODE FILE the parameter OUTPUT=2D");
    }
    return steps.stream()
        .flatMap(step -> step.filed(output.quantity()).stream())
        .map(Output::set)
        .filter(written -> !written.isEmpty() && !isWithin(written))
        .findFirst()
        .map(
            written ->
                "the .frd file has this only for the nodes of "
                    + written
                    + "; name that set, or remove NSET from "
                    + output.card().line(""));
  }

  boolean touches(Mesh.Kind... kinds) {
    return members().intersects(all(kinds));
  }

  private boolean isWithin(String nodeSet) {
    BitSet written = deck.mesh().nodeSet(nodeSet);
    return covers(written, isOfNodes() ? members() : deck.mesh().nodesOf(CONTINUA));
  }

  private BitSet all(Mesh.Kind... kinds) {
    return isOfNodes() ? deck.mesh().nodesOf(kinds) : deck.mesh().elementsOf(kinds);
  }

  private static boolean covers(BitSet outer, BitSet inner) {
    return inner.stream().allMatch(outer::get);
  }
}
