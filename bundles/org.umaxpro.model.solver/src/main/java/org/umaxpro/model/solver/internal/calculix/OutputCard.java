package org.umaxpro.model.solver.internal.calculix;

import java.util.Optional;

/** The kinds of card that ask for results. */
enum OutputCard {
  NODE_PRINT("NSET"),
  EL_PRINT("ELSET"),
  CONTACT_PRINT(""),
  SECTION_PRINT("SURFACE"),
  NODE_FILE("NSET"),
  EL_FILE("NSET"),
  CONTACT_FILE("NSET");

  /** The parameter that names its set. */
  final String setParameter;

  OutputCard(String setParameter) {
    this.setParameter = setParameter;
  }

  static Optional<OutputCard> of(Card card) {
    return Optional.ofNullable(
        switch (card.keyword()) {
          case "NODEPRINT" -> NODE_PRINT;
          case "ELPRINT" -> EL_PRINT;
          case "CONTACTPRINT" -> CONTACT_PRINT;
          case "SECTIONPRINT" -> SECTION_PRINT;
          case "NODEFILE", "NODEOUTPUT" -> NODE_FILE;
          case "ELFILE", "ELEMENTOUTPUT" -> EL_FILE;
          case "CONTACTFILE", "CONTACTOUTPUT" -> CONTACT_FILE;
          default -> null;
        });
  }

  /** Returns whether it writes to the .frd file, and not to the .dat file. */
  boolean isFile() {
    return name().endsWith("FILE");
  }

  /** Returns the card as a deck has it. */
  String line(String set) {
    String keyword = "*" + name().replace('_', ' ');
    if (isFile() || this == CONTACT_PRINT) {
      return keyword;
    }
    return keyword
        + ", "
        + setParameter
        + "="
        + set
        + (this == SECTION_PRINT ? ", NAME=" + set : "");
  }
}
