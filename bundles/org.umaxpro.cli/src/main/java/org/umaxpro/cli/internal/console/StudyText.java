package org.umaxpro.cli.internal.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.Measurements;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.sampling.Factor;
import org.umaxpro.api.study.Study;
import org.umaxpro.api.study.StudyDescription;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;

/** Words a study as it was understood, for {@code check}. */
public final class StudyText {
  private static final int LISTED_PAIRS = 50;

  private StudyText() {}

  public static String of(Study study) {
    var variables = new TextTable().row("variable", "distribution", "mean", "std", "parameters");
    study.inputs().variables().forEach(variable -> variables.row(cells(variable)));
    return study.name()
        + "\n\n"
        + variables
        + origins(study.inputs().variables())
        + correlations(study.inputs())
        + "\n"
        + plan(study);
  }

  private static TextTable plan(Study study) {
    var plan = new TextTable();
    StudyDescription description = study.description();
    if (!description.constants().isEmpty()) {
      plan.row("Constants:", listed(description.constants(), " = "));
    }
    study
        .sampling()
        .ifPresent(
            sampling ->
                plan.row(
                    "Runs:",
                    (long) sampling.size() * sampling.replicates()
                        + " ("
                        + RunsText.sampling(sampling)
                        + ")"));
    if (!description.model().isEmpty()) {
      plan.row("Model:", description.model());
    }
    plan.row(
        "Responses:",
        study.model().isEmpty()
            ? "no model; for 'analyze'"
            : description.responses().stream()
                .map(r -> label(r.name(), r.unit()))
                .collect(Collectors.joining(", ")));
    description
        .derived()
        .forEach(
            quantity ->
                plan.row(
                    "Derived:",
                    label(quantity.name(), quantity.unit()) + " = " + quantity.definition()));
    plan.row("Percentiles:", listed(study.analysis().percentiles()));
    study
        .analysis()
        .failures()
        .forEach(failure -> plan.row("Failure:", failure.name() + ": " + failure.text()));
    study.reliabilityOptions().ifPresent(options -> plan.row("Reliability:", reliability(options)));
    plan.row("Surrogate:", study.analysis().usesSurrogate() ? "yes" : "no");
    return plan.row("Executor:", Tree.text(study.toMap(), "executor"));
  }

  private static String reliability(ReliabilityOptions options) {
    var parts = new StringJoiner(", ").add(options.method());
    options.maxRuns().ifPresent(count -> parts.add("at most " + Figures.count(count, "run")));
    options.tolerance().ifPresent(share -> parts.add("tolerance " + Figures.of(100 * share) + "%"));
    options.batch().ifPresent(count -> parts.add(count + " at a time"));
    options.targetBeta().ifPresent(beta -> parts.add("target beta " + Figures.of(beta)));
    parts.add("seed " + options.seed());
    options
        .percentiles()
        .forEach((name, percents) -> parts.add("refining " + name + " at " + listed(percents)));
    return parts.toString();
  }

  private static List<String> cells(Variable variable) {
    Marginal marginal = variable.marginal();
    String name = label(variable.name(), variable.unit());
    if (!marginal.labels().isEmpty()) {
      return List.of(name, marginal.family(), "", "", parameters(variable));
    }
    return List.of(
        name,
        marginal.family(),
        Figures.of(marginal.mean()),
        Figures.of(marginal.std()),
        parameters(variable));
  }

  private static String parameters(Variable variable) {
    Marginal marginal = variable.marginal();
    Factor factor = marginal.factor();
    if (factor.isDiscrete() && !marginal.designFactor().isDiscrete()) {
      return IntStream.range(0, factor.levelCount())
          .mapToObj(
              level -> factor.isNominal() ? Double.valueOf(level) : factor.values().get(level))
          .map(
              x ->
                  variable.label(x).orElse(Figures.of(x))
                      + " ("
                      + Figures.of(100 * marginal.density(x), 3)
                      + "%)")
          .collect(Collectors.joining(", "));
    }
    if (marginal.measurements().filter(Measurements::isEmpirical).isPresent()) {
      return "from " + Figures.of(marginal.quantile(0)) + " to " + Figures.of(marginal.quantile(1));
    }
    return marginal.labels().isEmpty()
        ? listed(marginal.parameters(), " ")
        : String.join(", ", marginal.labels());
  }

  /** Lists the characteristic values, and the measurements behind the distributions. */
  private static String origins(List<Variable> variables) {
    List<String> lines = new ArrayList<>();
    for (Variable variable : variables) {
      Marginal marginal = variable.marginal();
      variable
          .characteristic()
          .ifPresent(
              x ->
                  lines.add(
                      variable
                          + ": characteristic value "
                          + Figures.of(x)
                          + (variable.isFixed()
                              ? ""
                              : ", its percentile " + Figures.of(100 * marginal.cdf(x), 4))));
      marginal.measurements().ifPresent(data -> lines.add(variable + ": " + data.summary()));
    }
    if (variables.stream().anyMatch(variable -> variable.marginal().measurements().isPresent())) {
      lines.add(
          "Intervals do not include the uncertainty of a distribution made from measurements.");
    }
    return lines.isEmpty() ? "" : "\n" + String.join("\n", lines) + "\n";
  }

  private static String label(String name, String unit) {
    return name + (unit.isEmpty() ? "" : " [" + unit + "]");
  }

  private static String listed(List<Double> numbers) {
    return numbers.stream().map(Figures::of).collect(Collectors.joining(", "));
  }

  private static String listed(Map<String, Double> numbers, String between) {
    return numbers.entrySet().stream()
        .map(entry -> entry.getKey() + between + Figures.of(entry.getValue()))
        .collect(Collectors.joining(", "));
  }

  private static String correlations(InputModel inputs) {
    double[][] matrix = inputs.gaussianCorrelation();
    var table = new TextTable();
    int pairs = 0;
    for (int i = 0; i < matrix.length; i++) {
      for (int j = i + 1; j < matrix.length; j++) {
        if (matrix[i][j] != 0 && ++pairs <= LISTED_PAIRS) {
          table.row(
              "  " + inputs.variables().get(i).name(),
              inputs.variables().get(j).name(),
              Figures.of(matrix[i][j]));
        }
      }
    }
    String more =
        pairs > LISTED_PAIRS
            ? "  and " + (pairs - LISTED_PAIRS) + " more; --json gives the matrix\n"
            : "";
    return pairs == 0 ? "" : "\nCorrelations in Gaussian space:\n" + table + more;
  }
}
