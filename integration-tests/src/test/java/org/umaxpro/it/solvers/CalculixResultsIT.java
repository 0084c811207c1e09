package org.umaxpro.it.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.umaxpro.it.solvers.Calculix.expect;
import static org.umaxpro.it.solvers.Calculix.field;
import static org.umaxpro.it.solvers.CalculixIT.CUBE;
import static org.umaxpro.it.solvers.CalculixIT.HELD;
import static org.umaxpro.it.solvers.CalculixIT.PRINT;
import static org.umaxpro.it.solvers.CalculixIT.pull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.InvalidInputException;

/** Each kind of result, from the .dat and the .frd file, against its closed form. */
@ExtendWith(Calculix.Installed.class)
class CalculixResultsIT {
  private static final String STATIC = "*STEP\n*STATIC";
  private static final String TWO_CUBES =
      CUBE
          + """
          *NODE, NSET=NALL
          9,0,0,2
          10,1,0,2
          11,1,1,2
          12,0,1,2
          *ELEMENT, TYPE=C3D8, ELSET=Upper_part-1
          2,5,6,7,8,
          9,10,11,12
          *NSET, NSET=END, GENERATE
          9,12
          *SOLID SECTION, ELSET=Upper_part-1, MATERIAL=M
          """;

  @TempDir Path folder;

  private void refused(String deck, String response, String advice) {
    assertThatThrownBy(() -> Calculix.of(folder, deck, Map.of("r", field(response))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(advice);
  }

  private void warned(String deck, String response, String caution) throws IOException {
    assertThat(Calculix.of(folder, deck, Map.of("r", field(response))).warnings)
        .singleElement()
        .asString()
        .contains(caution);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"*EL PRINT, ELSET=CUBE", "*El file", "*ELEMENT OUTPUT", "*ELEMENT OUTPUT, DOUBLE"})
  void readsTensorsInTheSameOrderFromEveryFile(String card) throws Exception {
    // u = (2 z, 0, 1.5 z - y) / 1000 and E = 1000 give zz = 1.5, xz = 1 and yz = -0.5.
    var deck = new StringBuilder(CUBE + "*STEP\n*STATIC\n*BOUNDARY\nNALL,2,2\n");
    for (int node = 1; node <= 8; node++) {
      int z = node > 4 ? 1 : 0;
      int y = (node - 1) % 4 > 1 ? 1 : 0;
      deck.append(node + ",1,1," + 2 * z + "e-3\n" + node + ",3,3," + (1.5 * z - y) + "e-3\n");
    }
    double mises = Math.sqrt(1.5 * 1.5 + 3 * 1.25);

    expect(
        folder,
        deck + card + "\nS, E, ME, ENER\n*END STEP\n",
        0.01,
        "stress CUBE xz max",
        1,
        "stress CUBE yz max",
        -0.5,
        "stress CUBE mises max",
        mises,
        "strain CUBE exz max",
        1e-3,
        "mechanical_strain CUBE zz mean",
        1.5e-3,
        "strain CUBE mises max",
        mises / 1500,
        "energy_density CUBE - max",
        (1.5 * 1.5 + 2 * 1.25) / 2000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"*Node file\nRF, U\n*El file", "*NODE OUTPUT\nRF, U\n*ELEMENT OUTPUT"})
  void findsSetsAndStepsInTheFrdFile(String cards) throws Exception {
    String deck =
        TWO_CUBES
            + HELD
            + pull(STATIC, "1", "END,3,0.5\n" + cards + "\nS, E, NOE\n")
            + pull(STATIC, "2", "END,3,1\n")
            + "*STEP\n*FREQUENCY\n1\n*END STEP\n"
            + pull("*STEP\n*BUCKLE\n1", "-1", "");

    // The lower cube carries 12 and the upper one 4; the nodes between them get the mean.
    expect(
        folder,
        deck,
        0.01,
        "stress - zz max",
        12,
        "stress - zz max 1",
        6,
        "stress upper_part-1 zz max",
        8,
        "stress END zz max",
        4,
        "displacement TOP z max",
        0.012,
        "displacement NALL z max",
        0.016,
        "displacement CUBE z max",
        0.012,
        "displacement END z mean time=1.5",
        0.012,
        "reaction BASE z sum",
        -12);
  }

  @Test
  void saysWhatTheFrdFileWillLack() {
    String deck =
        TWO_CUBES + HELD + pull(STATIC, "1", "*NODE FILE, NSET=TOP\nU\n*EL PRINT, ELSET=CUBE\nS\n");

    refused(deck, "displacement NALL z max", "only for the nodes of TOP");
    refused(deck, "stress CUBE zz max location=nodes", "*EL FILE\n    S");
    refused(deck, "plastic_strain CUBE - max", "no material has *PLASTIC");
    refused("*NODE, NSET=PILOT\n99\n" + deck, "displacement PILOT z max", "nodes of elements");
  }

  @Test
  void countsOnceWhatASetListsTwice() throws Exception {
    String deck =
        TWO_CUBES
            + "*NSET, NSET=EDGES\n1,2,BASE\n*ELSET, ELSET=BOTH\n1,CUBE,2\n"
            + HELD
            + pull(
                STATIC,
                "1",
                "*NODE PRINT, NSET=EDGES, TOTALS=YES\nRF\n*EL PRINT, ELSET=BOTH\nS,EVOL\n");
    Calculix solved =
        expect(
            folder,
            deck,
            1e-4,
            "reaction EDGES z sum",
            -4,
            "stress BOTH zz mean",
            2,
            "volume BOTH",
            2);
    assertThat(solved.model().errata()).containsOnlyKeys("r0", "r2");
    assertThat(solved.warnings).isEmpty();
    warned(deck.replace("YES", "ONLY"), "reaction EDGES z sum", "counts twice");
    String filed = deck.replace("PRINT, NSET=EDGES, TOTALS=YES", "FILE, NSET=EDGES");
    expect(folder, filed, 1e-4, "reaction EDGES z sum", -4);
  }

  @Test
  void warnsOfResultsThatAreNotWhatTheySeem() throws Exception {
    String deck = CUBE + HELD + pull(STATIC, "1", "*NODE PRINT, NSET=BASE\nRF\n");
    warned(deck, "reaction BASE magnitude sum", "their resultant");
    warned(deck, "reaction BASE z sum over_time=integral", "leaves out the first increment");
    // One card's FREQUENCY thins out what all the others give.
    String sparse = deck.replace("RF\n", "RF\n*NODE FILE, FREQUENCY=4\nU\n");
    warned(sparse, "reaction BASE z sum over_time=max", "may miss its peak");
  }

  @Test
  void neverTakesAHigherFrequencyForTheLowest() throws Exception {
    // Point masses of 1 on springs, whose eigenvalues are their stiffnesses.
    var deck = new StringBuilder();
    double[] softest = {0.01, 0.8, 1.1};
    for (int i = 1; i <= 20; i++) {
      deck.append(
          """
          *NODE, NSET=NALL
          #,#,0,0
          *ELEMENT, TYPE=MASS, ELSET=MASSES
          #,#
          *ELEMENT, TYPE=SPRING1, ELSET=S#
          10#,#
          *SPRING, ELSET=S#
          1
          """
                  .replace("#", Integer.toString(i))
              + (i <= softest.length ? softest[i - 1] : i)
              + "\n");
    }
    deck.append("*MASS, ELSET=MASSES\n1.\n*BOUNDARY\nNALL,2,3\n*STEP\n*FREQUENCY\n#\n*END STEP\n");
    String lowest = "frequency mode=1";
    expect(folder, deck.toString().replace("#", "4"), 0.01, lowest, 0.1 / (2 * Math.PI));
    Calculix few =
        Calculix.of(folder, deck.toString().replace("#", "2"), Map.of("r", field(lowest)));
    assertThatThrownBy(few::solve).hasMessageContaining("may have missed lower ones");
  }

  @Test
  void readsSectionForcesAndEnergies() throws Exception {
    String cards =
        """
        *CLOAD
        6,3,3
        7,3,3
        *SECTION PRINT, SURFACE=CUT, NAME=C
        SOF, SOM, SOAREA
        *EL PRINT, ELSET=CUBE
        ELSE
        *EL PRINT, ELSET=CUBE, TOTALS=ONLY
        EVOL, EMAS
        """;
    String deck = CUBE + "*SURFACE, NAME=CUT\n1,S2\n*BOUNDARY\nBASE,3,3\nNALL,1,2\n";

    // The moment of 3 tilts the top by 3 / (E / 12 + G / 3) = 0.012, and bending takes a third.
    expect(
        folder,
        deck + pull(STATIC, "3", cards),
        0.01,
        "section_force CUT normal",
        18,
        "section_force CUT z",
        18,
        "section_force CUT area",
        1,
        "section_force CUT bending",
        1,
        "section_force CUT my",
        -1,
        "internal_energy CUBE",
        (18 * 0.018 + 3 * 0.012) / 2,
        "volume CUBE",
        1,
        "mass CUBE",
        1);
  }

  @Test
  void readsTemperaturesAndHeat() throws Exception {
    String deck =
        CUBE.replace("*DENSITY", "*CONDUCTIVITY\n2\n*DENSITY")
            + "*INITIAL CONDITIONS, TYPE=TEMPERATURE\nNALL,0\n"
            + "*STEP\n*HEAT TRANSFER, STEADY STATE\n1,1\n*BOUNDARY\nBASE,11,11,10\n*CFLUX\nTOP,11,3\n"
            + "*NODE PRINT, NSET=BASE\nRFL\n*NODE PRINT, NSET=TOP\nNT\n*EL PRINT, ELSET=CUBE\nHFL\n*NODE FILE\nNT\n*END STEP\n";

    expect(
        folder,
        deck,
        0.01,
        "temperature TOP - max",
        16,
        "temperature - - mean",
        13,
        "heat_flux CUBE z max",
        -12,
        "heat_flow BASE",
        -12);
  }

  @Test
  void givesAxisymmetricSumsForTheWholeBody() throws Exception {
    String deck =
        """
        *NODE, NSET=NALL
        1,0,0
        2,1,0
        3,1,1
        4,0,1
        *ELEMENT, TYPE=CAX4, ELSET=EALL
        1,1,2,3,4
        *NSET, NSET=BASE
        1,2
        *SURFACE, NAME=CUT
        1,S3
        *MATERIAL, NAME=M
        *ELASTIC
        {{E}},0.
        *SOLID SECTION, ELSET=EALL, MATERIAL=M
        *BOUNDARY
        BASE,2,2
        *STEP
        *STATIC
        *DLOAD
        1,P3,-2
        *NODE PRINT, NSET=BASE, TOTALS=YES
        RF
        *EL PRINT, ELSET=EALL
        S, ELSE, EVOL
        *SECTION PRINT, SURFACE=CUT, NAME=C
        SOF
        *END STEP
        """;
    Calculix solved =
        expect(
            folder,
            deck,
            0.1,
            "reaction BASE y sum",
            -2 * Math.PI,
            "stress EALL yy max",
            2,
            "volume EALL",
            Math.PI,
            "internal_energy EALL",
            Math.PI * 2 * 0.002 / 2);

    assertThat(solved.model().errata()).containsOnlyKeys("r0");
    refused(deck, "section_force CUT normal", "only half");
    String filed = deck.replace("*NODE PRINT, NSET=BASE, TOTALS=YES", "*NODE FILE");
    expect(folder, filed, 0.1, "reaction BASE y sum", -2 * Math.PI);
    refused(filed.replace("FILE", "FILE, OUTPUT=3D"), "reaction BASE y sum", "*NODE PRINT");
  }

  @ParameterizedTest
  @CsvSource({
    "SURFACE TO SURFACE, PRINT",
    "SURFACE TO SURFACE, FILE",
    "NODE TO SURFACE, PRINT",
    "NODE TO SURFACE, OUTPUT",
    "MORTAR, FILE"
  })
  void readsContactPressure(String type, String card) throws Exception {
    String deck =
        CUBE
            + """
            *NODE, NSET=NALL
            11,-1,-1,-1
            12,2,-1,-1
            13,2,2,-1
            14,-1,2,-1
            15,-1,-1,0
            16,2,-1,0
            17,2,2,0
            18,-1,2,0
            *ELEMENT, TYPE=C3D8, ELSET=FLOOR
            2,11,12,13,14,15,16,17,18
            *NSET, NSET=FIXED, GENERATE
            11,18
            *SOLID SECTION, ELSET=FLOOR, MATERIAL=M
            *SURFACE, NAME=SOLE
            1,S1
            *SURFACE, NAME=GROUND
            2,S2
            *SURFACE INTERACTION, NAME=I
            *SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=LINEAR
            1000, 1e-9
            *CONTACT PAIR, INTERACTION=I, TYPE=%s
            SOLE, GROUND
            *BOUNDARY
            FIXED,3,3
            NALL,1,2
            *STEP
            *STATIC
            *BOUNDARY
            TOP,3,3,-0.002
            *CONTACT %s
            CDISP, CSTRESS
            *END STEP
            """
                .replace("TYPE=%s", "TYPE=" + type)
                .replace("%s", card);

    // The cube and the contact are springs of 1000 in series.
    expect(folder, deck, 1, "contact_pressure - - max", 1);
  }

  private static String cantilever(String type, String section, String cards) {
    var deck = new StringBuilder("*NODE, NSET=NALL\n");
    for (int node = 1; node <= 21; node++) {
      deck.append(node + "," + (node - 1) * 5 + ",0,0\n");
    }
    deck.append("*ELEMENT, TYPE=" + type + ", ELSET=EALL\n");
    for (int i = 1; i <= 10; i++) {
      deck.append(i + "," + (2 * i - 1) + "," + 2 * i + "," + (2 * i + 1) + "\n");
    }
    return deck
        + "*NSET, NSET=MID\n11\n*ELSET, ELSET=OUTER, GENERATE\n6,10\n*MATERIAL, NAME=M\n*ELASTIC\n1e6,0\n"
        + section
        + "*BOUNDARY\n1,1,6\n*STEP\n*STATIC\n*CLOAD\n21,1,7\n21,3,1\n"
        + cards
        + "*END STEP\n";
  }

  @Test
  void neverTakesABeamsSectionForcesForItsStresses() throws Exception {
    String section = "*BEAM SECTION, ELSET=EALL, MATERIAL=M, SECTION=RECT\n1,2\n0,1,0\n";
    String forces = cantilever("B32R", section, "*EL FILE, SECTION FORCES, OUTPUT=2D\nS\n");
    String stresses = cantilever("B32R", section, "*NODE FILE\nU\n*EL FILE\nS\n");

    expect(
        folder,
        forces,
        0.5,
        "beam_force MID normal max",
        7,
        "beam_force MID moment1 absmax",
        50,
        "beam_force MID shear2 absmax",
        1);
    refused(forces, "stress EALL mises max", "ask for beam_force");
    expect(
        folder,
        stresses,
        0.5,
        "stress OUTER xx max",
        3.5 + 50 * 1.5,
        "displacement NALL z max",
        0.5);
    refused(stresses, "displacement MID z max", "numbers the nodes of shells and beams anew");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SPRING1|2,5;3,6;4,7;5,8||{{E/1000+2}};{{E/4}}",
        "SPRING1|2,5;3,6;4,7;5,8||3;{{E/4:%g}}",
        "SPRINGA|2,1,5;3,2,6;4,3,7;5,4,8||;{{E/4}}",
        "SPRINGA|2,1,5;3,2,6;4,3,7;5,4,8||;250",
        "SPRING2|2,1,5;3,2,6;4,3,7;5,4,8|, NONLINEAR|3,3;{{-E/4}},-1;{{E/4}},1"
      })
  void givesSpringsTheirDecimalPoint(String type, String elements, String options, String data)
      throws Exception {
    String springs =
        "*ELEMENT, TYPE="
            + type
            + ", ELSET=SOIL;"
            + elements
            + ";*SPRING, ELSET=SOIL"
            + (options == null ? "" : options)
            + ";"
            + data
            + ";";

    expect(
        folder,
        CUBE
            + springs.replace(';', '\n')
            + "*BOUNDARY\nBASE,3,3\nNALL,1,2\n"
            + pull(STATIC, "1", PRINT),
        0.01,
        "displacement TOP z max",
        0.002);
  }
}
