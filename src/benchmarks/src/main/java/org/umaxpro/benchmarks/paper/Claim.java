package org.umaxpro.benchmarks.paper;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umaxpro.benchmarks.paper.Curves.Point;
import org.umaxpro.internal.text.Figures;

/** A statement of the paper beside what was measured. Verdicts come from the rules here. */
record Claim(String statement, String measured, String verdict) {
  /** Judges a statement that must be true in each of several cases. */
  static Claim inCases(String statement, String measured, Stream<Boolean> cases) {
    Set<Boolean> outcomes = cases.collect(Collectors.toSet());
    return new Claim(
        statement, measured, verdict(!outcomes.contains(false), outcomes.contains(true)));
  }

  /**
   * Judges "the values of one sampler lie below those of another" over all panels and sizes. A case
   * is decided by two standard errors. The statement holds if it wins most and loses none, and does
   * not hold unless it wins more than it loses.
   */
  static Claim below(String statement, Curves curves, String lower, String higher) {
    List<Point> ours = curves.of(lower);
    List<Point> theirs = curves.of(higher);
    int wins = 0;
    int losses = 0;
    for (int k = 0; k < ours.size(); k++) {
      double gap = theirs.get(k).value() - ours.get(k).value();
      double margin = 2 * StrictMath.hypot(ours.get(k).error(), theirs.get(k).error());
      wins += gap > margin ? 1 : 0;
      losses += gap < -margin ? 1 : 0;
    }
    String measured =
        "`%s` is lower than `%s` in %s and higher in %s of %s cases; ratio %s"
            .formatted(
                lower, higher, wins, losses, ours.size(), range(ratios(curves, lower, higher)));
    return new Claim(
        statement, measured, verdict(losses == 0 && 2 * wins > ours.size(), wins > losses));
  }

  /** Turns a claim into a finding of our own, which needs no verdict. */
  Claim asRemark() {
    return new Claim("*" + statement + "*", measured, "not a claim");
  }

  static DoubleStream ratios(Curves curves, String sampler, String rival) {
    List<Point> ours = curves.of(sampler);
    List<Point> theirs = curves.of(rival);
    return IntStream.range(0, ours.size())
        .mapToDouble(k -> ours.get(k).value() / theirs.get(k).value());
  }

  static DoubleStream slopes(Curves curves, String sampler) {
    return curves.panels().stream().mapToDouble(panel -> curves.slope(panel, sampler));
  }

  static String range(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return Figures.of(sorted[0], 2) + " to " + Figures.of(sorted[sorted.length - 1], 2);
  }

  static String list(DoubleStream values) {
    return values.mapToObj(value -> Figures.of(value, 2)).collect(Collectors.joining(", "));
  }

  private static String verdict(boolean always, boolean sometimes) {
    return always ? "holds" : sometimes ? "**holds in part**" : "**does not hold**";
  }

  static String table(List<Claim> claims) {
    return "| Claim | Measured | Verdict |\n|---|---|---|\n"
        + claims.stream()
            .map(c -> "| " + c.statement + " | " + c.measured + " | " + c.verdict + " |\n")
            .collect(Collectors.joining());
  }
}
