package org.umaxpro.cli.internal.console;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.study.Study;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;

/** Words a study as it was understood, for {@code check}. */
public final class StudyText {
  private static final int LISTED_PAIRS = 50;

  private StudyText() {}

  public static String of(Study study) {
    var variables = new TextTable().row("variable", "distribution", "mean", "std", "parameters");
    study.inputs().variables().forEach(variable -> variables.row(cells(variable)));
    Map<String, Object> tree = study.toMap();
    long runs = (long) study.request().size() * study.replicates();
    var plan =
        new TextTable()
            .row("Runs:", runs + " (" + RunsText.sampling(Tree.map(tree, "sampling")) + ")");
    plan.row(
        "Responses:",
        study
            .model()
            .map(model -> String.join(", ", model.responses()))
            .orElse("no model; for 'analyze'"));
    plan.row(
        "Percentiles:",
        study.analysis().percentiles().stream().map(Figures::of).collect(Collectors.joining(", ")));
    study
        .analysis()
        .failures()
        .forEach(failure -> plan.row("Failure:", failure.name() + ": " + failure.text()));
    plan.row("Surrogate:", study.analysis().usesSurrogate() ? "yes" : "no");
    plan.row("Executor:", Tree.text(tree, "executor"));
    return study.name() + "\n\n" + variables + correlations(study.inputs()) + "\n" + plan;
  }

  private static List<String> cells(Variable variable) {
    Marginal marginal = variable.marginal();
    String name = variable.name() + (variable.unit().isEmpty() ? "" : " [" + variable.unit() + "]");
    if (!marginal.labels().isEmpty()) {
      return List.of(name, marginal.family(), "", "", String.join(", ", marginal.labels()));
    }
    String parameters =
        marginal.parameters().entrySet().stream()
            .map(parameter -> parameter.getKey() + " " + Figures.of(parameter.getValue()))
            .collect(Collectors.joining(", "));
    return List.of(
        name,
        marginal.family(),
        Figures.of(marginal.mean()),
        Figures.of(marginal.std()),
        parameters);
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
