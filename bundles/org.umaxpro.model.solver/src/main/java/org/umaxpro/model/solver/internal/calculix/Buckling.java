package org.umaxpro.model.solver.internal.calculix;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.umaxpro.api.model.Invocation;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.text.Figures;

/**
 * Gets buckling factors that can be trusted, whatever the reference load.
 *
 * <p>ccx seeks the factors f with the largest |f / (f - 1)| (arpackbu.c). So it passes over those
 * below 0.5 and prints a higher mode as the first; and for large f, where that ratio is nearly 1,
 * its usual accuracy stops too early and rounding takes over. On a thin plate with one mode asked
 * for, the usual accuracy was 3.9% high, and an accuracy of 1e-10 was off by 0.1% at a factor of
 * 8e5 and by 1.3% at 8e6, but by less than 1e-6 at 800.
 *
 * <p>A script therefore solves the step again, under loads scaled for a first factor near 1000. It
 * needs only sh and awk, so it runs wherever ccx does, under any executor.
 */
final class Buckling {
  /** A cantilever's second factor is 9 times its first, and this bound allows for 19 times. */
  private static final double LEAST_FACTOR = 10;

  private static final double MOST_FACTOR = 1e5;

  /** The accuracy times the factor bounds the factor's relative error. */
  private static final double MOST_ERROR = 1e-3;

  private static final String SCRIPT = "buckling.sh";

  private Buckling() {}

  /** Writes what solving again needs into a run's folder, and returns what to start. */
  static Invocation prepare(Invocation ccx, Path folder, String job, Collection<Integer> steps)
      throws IOException, RunFailedException {
    if (steps.isEmpty() || File.separatorChar != '/') {
      return ccx;
    }
    Path deck = folder.resolve(job + ".inp");
    List<Step> all = DeckOutline.of(deck).steps();
    var script = new StringBuilder();
    try (InputStream in = Objects.requireNonNull(Buckling.class.getResourceAsStream(SCRIPT))) {
      script.append(new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", ""));
    }
    int table = 0;
    for (Step step : all) {
      table += step.procedure() == Procedure.BUCKLE ? 1 : 0;
      if (steps.contains(step.number())) {
        String again = againName(job, step.number());
        boolean scalable =
            ScaledDeck.write(deck, step.number(), folder.resolve(again + ".unscaled"));
        boolean accurate = step.modes().accuracy() * MOST_FACTOR <= MOST_ERROR;
        script.append(
            "settle "
                + again
                + " "
                + table
                + " "
                + (scalable ? 1 : 0)
                + " "
                + (accurate ? 1 : 0)
                + "\n");
        Files.deleteIfExists(folder.resolve(again + ".inp"));
      }
    }
    Files.writeString(folder.resolve(job + "-" + SCRIPT), script);
    List<String> words = new ArrayList<>(List.of("/bin/sh", "./" + job + "-" + SCRIPT));
    words.addAll(ccx.arguments());
    Invocation invocation = Invocation.of(words).withEnvironment(ccx.environment());
    return ccx.timeout().map(invocation::withTimeout).orElse(invocation);
  }

  /** Returns a factor for the deck's own load, from the last solution of its step. */
  static double factor(Path folder, String job, DeckOutline deck, Query.Mode query)
      throws IOException, RunFailedException {
    int number = query.step().number();
    String again = againName(job, number);
    boolean solvedAgain = Files.isRegularFile(folder.resolve(again + ".inp"));
    try (var solved = new Job(folder, solvedAgain ? again : job, deck, List.of())) {
      double accuracy = solvedAgain ? ScaledDeck.ACCURACY : solved.step(number).modes().accuracy();
      double first = solved.mode(number, 1);
      double factor = solved.mode(number, query.mode());
      Optional<String> doubt = doubt(first, accuracy);
      if (first < 0 || factor < 0) {
        throw new RunFailedException(
            "a buckling factor of step "
                + number
                + " is negative: the structure does not buckle under this load, but may under its opposite");
      }
      if (doubt.isPresent()) {
        throw new RunFailedException(
            "the first buckling factor is "
                + Figures.of(first, 3)
                + ", "
                + doubt.get()
                + ". Give step "
                + number
                + " a load that makes it about 1000, and an accuracy of 1e-9 in the second field below *BUCKLE");
      }
      return factor * (solvedAgain ? ScaledDeck.scaleOf(folder.resolve(again + ".inp")) : 1);
    }
  }

  private static Optional<String> doubt(double first, double accuracy) {
    if (first < LEAST_FACTOR) {
      return Optional.of(
          "and below "
              + Figures.of(LEAST_FACTOR)
              + " it may be a higher mode's, since CalculiX misses factors under 0.5");
    }
    return first > MOST_FACTOR || first * accuracy > MOST_ERROR
        ? Optional.of("which CalculiX may have found several percent too high")
        : Optional.empty();
  }

  private static String againName(String job, int step) {
    return job + "-step" + step;
  }
}
