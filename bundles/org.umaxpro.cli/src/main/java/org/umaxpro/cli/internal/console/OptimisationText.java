package org.umaxpro.cli.internal.console;

import java.util.List;
import java.util.Optional;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Optimisation;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.internal.text.Figures;

/** Says what an optimiser achieved for some designs. */
public final class OptimisationText {
  private OptimisationText() {}

  public static List<String> lines(List<Design> designs) {
    List<Optimisation> results =
        designs.stream().flatMap(design -> design.optimisation().stream()).toList();
    if (results.isEmpty() || designs.get(0).size() == 1) {
      return List.of();
    }
    double[] values = results.stream().mapToDouble(Optimisation::value).sorted().toArray();
    double median = values[values.length / 2];
    Optimisation first = results.get(0);
    String line =
        (values.length > 1 ? "median " : "")
            + first.criterion()
            + " criterion "
            + (Double.isNaN(median) ? "not computed" : Figures.of(median))
            + ", "
            + quality(designs, results)
            + " ("
            + first.kernel()
            + " kernel)";
    return results.stream().anyMatch(Optimisation::isTimedOut)
        ? List.of(
            line, "the time limit cut the search short, so the seed does not repeat this design")
        : List.of(line);
  }

  private static String quality(List<Design> designs, List<Optimisation> results) {
    if (designs
        .get(0)
        .origin()
        .flatMap(origin -> origin.request().placement())
        .equals(Optional.of(Placement.OPTIMISED))) {
      long latin = designs.stream().filter(Design::isLatinHypercube).count();
      String one = latin == 1 ? "still a Latin hypercube" : "not a Latin hypercube";
      return "refined, " + (designs.size() == 1 ? one : latin + " of " + designs.size() + " Latin");
    }
    return results.stream().allMatch(Optimisation::isLocallyOptimal)
        ? "verified locally optimal"
        : "local optimality not verified";
  }
}
