package org.umaxpro.model.solver.internal.calculix;

import java.util.List;
import java.util.Locale;

/**
 * The results that ccx gives over a set, with their names in a deck and in its two result files.
 * The titles are those of printout.f and printoutface.f, and the blocks those of frd.c.
 */
enum Quantity {
  DISPLACEMENT(OutputCard.NODE_PRINT, "U", Components.VECTOR, "displacements", "DISP"),
  VELOCITY(OutputCard.NODE_PRINT, "V", Components.VECTOR, "velocities", "VELO"),
  REACTION(OutputCard.NODE_PRINT, "RF", Components.VECTOR, "forces", "FORC"),
  TEMPERATURE(OutputCard.NODE_PRINT, "NT TS", Components.SCALAR, "temperatures", "NDTEMP"),
  HEAT_FLOW(OutputCard.NODE_PRINT, "RFL", Components.SCALAR, "heat generation", "RFL"),
  STRESS(OutputCard.EL_PRINT, "S", Components.STRESS, "stresses", "STRESS"),
  STRAIN(OutputCard.EL_PRINT, "E", Components.STRAIN, "strains", "TOSTRAIN"),
  MECHANICAL_STRAIN(OutputCard.EL_PRINT, "ME", Components.STRAIN, "mechanical strains", "MESTRAIN"),
  PLASTIC_STRAIN(
      OutputCard.EL_PRINT, "PEEQ CEEQ PE CE", Components.SCALAR, "equivalent plastic strain", "PE"),
  HEAT_FLUX(OutputCard.EL_PRINT, "HFL", Components.VECTOR, "heat flux", "FLUX"),
  ENERGY_DENSITY(OutputCard.EL_PRINT, "ENER", Components.SCALAR, "internal energy density", "ENER"),
  INTERNAL_ENERGY(OutputCard.EL_PRINT, "ELSE", Components.SCALAR, "internal energy", ""),
  KINETIC_ENERGY(OutputCard.EL_PRINT, "ELKE", Components.SCALAR, "kinetic energy", ""),
  VOLUME(OutputCard.EL_PRINT, "EVOL", Components.SCALAR, "volume", ""),
  MASS(OutputCard.EL_PRINT, "EMAS", Components.SCALAR, "mass", ""),
  CONTACT_PRESSURE(
      OutputCard.CONTACT_PRINT, "CSTR", Components.SCALAR, "contact stress", "CONTACT"),
  CONTACT_ENERGY(OutputCard.CONTACT_PRINT, "CELS", Components.SCALAR, "contact spring energy", ""),
  SECTION_FORCE(OutputCard.SECTION_PRINT, "SOF SOM SOAR", Components.SECTION, "statistics", ""),
  /** With *EL FILE, SECTION FORCES, these take the place of a beam's stresses. */
  BEAM_FORCE(OutputCard.EL_PRINT, "S", Components.BEAM, "", "STRESS");

  final OutputCard printCard;
  final Components components;

  /** What its table in the .dat file is called; empty if it has none. */
  final String title;

  /** What its block in the .frd file is called; empty if it is not read from there. */
  final String block;

  private final String keys;

  Quantity(OutputCard printCard, String keys, Components components, String title, String block) {
    this.printCard = printCard;
    this.keys = keys;
    this.components = components;
    this.title = title;
    this.block = block;
  }

  /** Returns the key that asks for it. */
  String key() {
    return keys.split(" ", 2)[0];
  }

  boolean isPrintedBy(OutputCard card, String key) {
    return card == printCard && !title.isEmpty() && List.of(keys.split(" ", -1)).contains(key);
  }

  /** Any of the cards for the .frd file takes any key. */
  boolean isFiledBy(String key) {
    return !block.isEmpty()
        && ((List.of(keys.split(" ", -1)).contains(key) && !key.equals("TS"))
            || (components == Components.STRAIN && key.equals("THE"))
            || (this == CONTACT_PRESSURE && key.equals("CDIS")));
  }

  OutputCard fileCard() {
    return switch (printCard) {
      case NODE_PRINT -> OutputCard.NODE_FILE;
      case CONTACT_PRINT -> OutputCard.CONTACT_FILE;
      default -> OutputCard.EL_FILE;
    };
  }

  /** Returns whether it adds up over a set, so that TOTALS on its card prints its sum. */
  boolean isExtensive() {
    return switch (this) {
      case REACTION, HEAT_FLOW, INTERNAL_ENERGY, KINETIC_ENERGY, VOLUME, MASS, CONTACT_ENERGY ->
          true;
      default -> false;
    };
  }

  boolean isContact() {
    return printCard == OutputCard.CONTACT_PRINT;
  }

  /** Returns whether what a step prints under this name means something. */
  boolean isComputedBy(Procedure procedure) {
    return switch (this) {
      case TEMPERATURE, VOLUME, MASS -> procedure.isTimed();
      case HEAT_FLOW, HEAT_FLUX -> procedure.isThermal();
      case VELOCITY, KINETIC_ENERGY ->
          procedure.isDynamic() || procedure == Procedure.THERMOMECHANICAL;
      default -> procedure.isTimed() && procedure != Procedure.THERMAL;
    };
  }

  /** Returns its name in a study file. */
  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
