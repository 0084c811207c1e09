package org.umaxpro.model.solver.internal.calculix;

/**
 * A table that a deck prints for a set.
 *
 * @param set in upper case, as ccx prints it
 */
record Output(Kind kind, String set) {
  enum Kind {
    DISPLACEMENTS("displacements (vx,vy,vz)", "*NODE PRINT, NSET=", "U", 3),
    FORCES("forces (fx,fy,fz)", "*NODE PRINT, NSET=", "RF", 3),
    TOTAL_FORCE("total force (fx,fy,fz)", "*NODE PRINT, NSET=", "RF", 3),
    STRESSES("stresses (elem, integ.pnt.,sxx,syy,szz,sxy,sxz,syz)", "*EL PRINT, ELSET=", "S", 6);

    final String title;
    final String card;
    final String key;
    final int columns;

    Kind(String title, String card, String key, int columns) {
      this.title = title;
      this.card = card;
      this.key = key;
      this.columns = columns;
    }
  }

  /** Returns the two lines that make a step print this. */
  String cards() {
    return "\n    " + kind.card + set + "\n    " + kind.key;
  }
}
