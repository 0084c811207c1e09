package org.umaxpro.model.solver.internal.calculix;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.internal.literal.Spelling;

/** Finds the cards that ccx would skip, with their data lines, and still finish its job. */
final class Keywords {
  /**
   * Those of version 2.20. ccx compares only the start of a keyword, so GAP covers GAPCONDUCTANCE.
   */
  private static final List<String> KNOWN =
      List.of(
          """
          AMPLITUDE BASEMOTION BEAMGENERALSECTION BEAMSECTION BOUNDARY BUCKLE CFD CFLUX
          CHANGEFRICTION CHANGEMATERIAL CHANGEPLASTIC CHANGESOLIDSECTION CHANGESURFACEBEHAVIOR
          CLEARANCE CLOAD COMPLEXFREQUENCY CONDUCTIVITY CONSTRAINT CONTACTDAMPING CONTACTFILE
          CONTACTOUTPUT CONTACTPAIR CONTACTPRINT CONTROLS CORRELATIONLENGTH
          COUPLEDTEMPERATURE-DISPLACEMENT COUPLING CRACKPROPAGATION CREEP CYCLICHARDENING
          CYCLICSYMMETRYMODEL DAMPING DASHPOT DEFORMATIONPLASTICITY DENSITY DEPVAR
          DESIGNRESPONSE DESIGNVARIABLES DFLUX DISTRIBUTING DISTRIBUTION DLOAD DSLOAD DYNAMIC
          ELASTIC ELECTRICALCONDUCTIVITY ELECTROMAGNETICS ELEMENT ELFILE ELPRINT ELSET ENDSTEP
          EQUATION EXPANSION FEASIBLEDIRECTION FILM FILTER FLUIDCONSTANTS FLUIDSECTION FREQUENCY
          FRICTION GAP GEOMETRICCONSTRAINT GEOMETRICTOLERANCE GREEN HCF HEADING HEATTRANSFER
          HYPERELASTIC HYPERFOAM INITIALCONDITIONS INITIALSTRAININCREASE KINEMATIC
          MAGNETICPERMEABILITY MASS MATERIAL MEMBRANESECTION MODALDAMPING MODALDYNAMIC
          MODELCHANGE MPC NETWORKMPC NOANALYSIS NODALTHICKNESS NODE NODEFILE NODEOUTPUT
          NODEPRINT NORMAL NSET OBJECTIVE ORIENTATION OUTPUT PHYSICALCONSTANTS PLASTIC
          PRE-TENSIONSECTION RADIATE REFINEMESH RESTART RETAINEDNODALDOFS RIGIDBODY ROBUSTDESIGN
          SECTIONPRINT SELECTCYCLICSYMMETRYMODES SENSITIVITY SHELLSECTION SOLIDSECTION
          SPECIFICGASCONSTANT SPECIFICHEAT SPRING STATIC STEADYSTATEDYNAMICS STEP SUBMODEL
          SUBSTRUCTUREGENERATE SUBSTRUCTUREMATRIXOUTPUT SURFACE TEMPERATURE TIE TIMEPOINTS
          TRANSFORM UNCOUPLEDTEMPERATURE-DISPLACEMENT USERELEMENT USERMATERIAL USERSECTION
          VALUESATINFINITY VIEWFACTOR VISCO
          """
              .strip()
              .split("\\s", -1));

  private static final int MOST_WARNINGS = 20;

  private final Set<String> reported = new HashSet<>();
  private final Monitor monitor;

  Keywords(Monitor monitor) {
    this.monitor = monitor;
  }

  /** Refuses a slip of the keys. Any other keyword may be a later version's, or harmless. */
  void check(Card card, Location at) {
    String keyword = card.keyword();
    if (keyword.contains("{{") || KNOWN.stream().anyMatch(keyword::startsWith)) {
      return;
    }
    String skipped =
        "CalculiX 2.20 has no card "
            + Spelling.quote("*" + keyword)
            + ", and skips it with its data lines";
    Optional<String> meant =
        KNOWN.stream().filter(known -> Spelling.isOneSlipFrom(keyword, known)).findFirst();
    if (meant.isPresent()) {
      throw new InvalidInputException(at, skipped + ". Did you mean *" + meant.get() + "?");
    }
    if (reported.size() < MOST_WARNINGS && reported.add(keyword)) {
      monitor.warning(at + ": " + skipped + "; make sure that the model does not need it");
    }
  }
}
