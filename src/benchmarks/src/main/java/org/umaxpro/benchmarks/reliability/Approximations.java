package org.umaxpro.benchmarks.reliability;

import java.util.List;
import java.util.Map;
import org.umaxpro.api.analysis.DesignPoint;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.benchmarks.MarkdownTable;
import org.umaxpro.internal.text.Figures;

/** FORM and SORM, which draw no random numbers, beside FORM as OpenTURNS 1.20 does it. */
final class Approximations {
  /** The index and the calls of its Abdo-Rackwitz search, where that finds the right point. */
  private static final Map<String, String> OPENTURNS =
      Map.of(
          "rp8",
          "3.21164, 58",
          "rp14",
          "3.19455, 100",
          "rp22",
          "2.5, 11",
          "rp38",
          "2.41340, 48",
          "rp54",
          "1.59342, 68",
          "rp107",
          "5, 14",
          "oscillator",
          "4.27037, 128");

  private Approximations() {}

  static void print(List<Subject> subjects) {
    var table =
        new MarkdownTable(
            "form and sorm: the estimate over the truth, then the runs",
            "Problem=%s",
            "Design points=%d",
            "Nearest=%.5f",
            "form=%s",
            "sorm=%s",
            "OpenTURNS: index, runs=%s");
    for (Subject subject : subjects) {
      FailureReliability form = solve(subject, "form");
      table.row(
          subject.name(),
          form.designPoints().size(),
          form.designPoints().stream().mapToDouble(DesignPoint::beta).min().orElse(Double.NaN),
          cell(form, subject),
          cell(solve(subject, "sorm"), subject),
          OPENTURNS.getOrDefault(subject.name(), ""));
    }
  }

  private static FailureReliability solve(Subject subject, String method) {
    return subject.solve(ReliabilityOptions.defaults().withMethod(method)).failures().get(0);
  }

  private static String cell(FailureReliability result, Subject subject) {
    return Figures.of(result.probability().value() / subject.truth(), 3)
        + ", "
        + result.runs()
        + (result.converged() ? "" : ", not converged");
  }
}
