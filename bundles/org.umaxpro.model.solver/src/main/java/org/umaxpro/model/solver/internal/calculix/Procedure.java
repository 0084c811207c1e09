package org.umaxpro.model.solver.internal.calculix;

import java.util.Optional;

/** What a step computes, as far as that decides what it prints. */
enum Procedure {
  /** *STATIC and *VISCO. */
  STATIC,
  /** *DYNAMIC, implicit or explicit. */
  DYNAMIC,
  MODAL_DYNAMIC,
  /** It prints the mechanical results that it inherits, but as zeros. */
  THERMAL,
  THERMOMECHANICAL,
  FREQUENCY,
  THERMAL_MODES,
  /** It prints the state under its load, then its factors, then its mode shapes. */
  BUCKLE,
  /** Its tables are neither states in time nor plain mode shapes, and cannot be counted. */
  OTHER;

  /** Returns the procedure that a card starts, if any. */
  static Optional<Procedure> of(Card card) {
    return Optional.ofNullable(
        switch (card.keyword()) {
          case "STATIC", "VISCO" -> STATIC;
          case "DYNAMIC" -> DYNAMIC;
          case "MODALDYNAMIC" -> MODAL_DYNAMIC;
          case "HEATTRANSFER", "ELECTROMAGNETICS" ->
              card.has("FREQUENCY") ? (card.is("HEATTRANSFER") ? THERMAL_MODES : OTHER) : THERMAL;
          case "COUPLEDTEMPERATURE-DISPLACEMENT", "UNCOUPLEDTEMPERATURE-DISPLACEMENT" ->
              THERMOMECHANICAL;
          case "FREQUENCY" -> FREQUENCY;
          case "BUCKLE" -> BUCKLE;
          case "STEADYSTATEDYNAMICS",
              "COMPLEXFREQUENCY",
              "GREEN",
              "SENSITIVITY",
              "CFD",
              "CRACKPROPAGATION",
              "FEASIBLEDIRECTION",
              "ROBUSTDESIGN",
              "SUBSTRUCTUREGENERATE",
              "NOANALYSIS",
              "SELECTCYCLICSYMMETRYMODES" ->
              OTHER;
          default -> null;
        });
  }

  /** Returns whether it prints a table of eigenvalues, and mode shapes of arbitrary size. */
  boolean isModal() {
    return this == FREQUENCY || this == THERMAL_MODES || this == BUCKLE;
  }

  /** Returns whether it prints states of the model in time. */
  boolean isTimed() {
    return !isModal() && this != OTHER;
  }

  boolean isDynamic() {
    return this == DYNAMIC || this == MODAL_DYNAMIC;
  }

  boolean isThermal() {
    return this == THERMAL || this == THERMOMECHANICAL;
  }
}
