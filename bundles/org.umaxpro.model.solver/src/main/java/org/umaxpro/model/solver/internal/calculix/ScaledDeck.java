package org.umaxpro.model.solver.internal.calculix;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.model.solver.internal.output.SolverNumbers;
import org.umaxpro.model.solver.internal.template.StudyPaths;

/**
 * Writes a deck up to the end of a *BUCKLE step, with a fine accuracy, and with marks on the
 * numbers that make up the step's load. It is a job of its own, so that the user's results stay as
 * they are.
 */
final class ScaledDeck implements DeckLines.Receiver {
  static final double ACCURACY = 1e-9;

  /** Starts a line whose tabs part text from numbers to scale, in turn. */
  private static final String MARK = "**\t";

  private static final Pattern LINEAR_LOAD = Pattern.compile("P\\d?|EDNOR\\d|GRAV|CENTRIF|B[XYZ]");

  private final Writer out;
  private final int wanted;
  private Card card = Card.NONE;
  private int step = 1;
  private boolean scalable = true;
  private boolean heated;

  private ScaledDeck(Writer out, int wanted) {
    this.out = out;
    this.wanted = wanted;
  }

  /** Returns whether the marked numbers are all of the load, and the load is linear in them. */
  static boolean write(Path deck, int step, Path target) throws IOException {
    try (Writer out = Files.newBufferedWriter(target, StandardCharsets.ISO_8859_1)) {
      var scaled = new ScaledDeck(out, step);
      DeckLines.each(deck, scaled);
      return scaled.scalable;
    }
  }

  /** Returns the scale that the script has noted at the end of a deck's first line. */
  static double scaleOf(Path deck) throws RunFailedException {
    return SolverNumbers.parse(StudyPaths.firstLine(deck).replaceFirst(".* ", ""));
  }

  @Override
  public void take(String line) throws IOException {
    if (step > wanted) {
      return;
    }
    if (line.startsWith("*")) {
      card = Card.parse(line);
      heated |=
          card.is("TEMPERATURE") || Procedure.of(card).filter(Procedure::isThermal).isPresent();
      scalable &= !loadsInOtherWays();
      step += card.is("ENDSTEP") ? 1 : 0;
      out.write(line);
    } else {
      out.write(data(line));
    }
    out.write('\n');
  }

  /** ccx counts into the load the temperatures of a preload, and all prescribed displacements. */
  private boolean loadsInOtherWays() {
    boolean isLoad = card.is("BOUNDARY") || (step == wanted && card.keyword().endsWith("LOAD"));
    return (card.is("RESTART") && card.has("READ"))
        || (heated && step == wanted && card.has("PERTURBATION"))
        || (isLoad && Stream.of("USER", "SUBMODEL", "FIXED").anyMatch(card::has));
  }

  private String data(String line) {
    if (card.is("BOUNDARY") && Fields.real(Fields.of(line), 3) != 0) {
      scalable &= step == wanted;
      return marked(Fields.of(line), 3);
    }
    if (step < wanted) {
      return line;
    }
    return switch (card.keyword()) {
      case "BUCKLE" -> accurate(Fields.of(line));
      case "CLOAD" -> marked(Fields.of(line), 2);
      case "DLOAD", "DSLOAD" -> {
        String[] fields = Fields.of(line);
        scalable &= fields.length > 1 && LINEAR_LOAD.matcher(fields[1]).matches();
        yield marked(fields, 2);
      }
      default -> line;
    };
  }

  private static String accurate(String[] fields) {
    String[] longer = Arrays.copyOf(fields, Math.max(2, fields.length));
    longer[1] = Double.toString(ACCURACY);
    return String.join(",", longer);
  }

  private String marked(String[] fields, int index) {
    double value = Fields.real(fields, index);
    if (index < fields.length && Double.isFinite(value)) {
      fields[index] = "\t" + value + "\t";
    } else {
      scalable = false;
    }
    return MARK + String.join(",", fields);
  }
}
