package org.umaxpro.model.solver.internal.calculix;

/**
 * A result over a set, as one of ccx's files holds it.
 *
 * @param set in upper case, as ccx prints it; empty for the whole model
 */
record Output(Quantity quantity, String set, Form form) {
  enum Form {
    /** A table of the .dat file, with a row for each node, element or integration point. */
    ROWS,
    /** A table of the .dat file that holds only the sum. */
    TOTAL,
    /** A block of the .frd file, with a row for each node. */
    NODAL
  }

  /** Returns how the .dat file starts the title of this table. */
  String title() {
    if (form != Form.TOTAL) {
      return quantity.title;
    }
    return "total " + (quantity == Quantity.REACTION ? "force" : quantity.title);
  }

  OutputCard card() {
    return form == Form.NODAL ? quantity.fileCard() : quantity.printCard;
  }

  /** Returns the two lines that make a step give this. */
  String cards() {
    return "\n    "
        + card().line(set)
        + (quantity == Quantity.BEAM_FORCE ? ", SECTION FORCES, OUTPUT=2D" : "")
        + "\n    "
        + quantity.key();
  }
}
