package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.attribute;
import static org.umaxpro.report.internal.page.Html.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.report.internal.page.Html;

/** The inputs' distributions and correlations, and the design that sampled them. */
final class InputSection {
  private static final int MOST_OPEN_ROWS = 20;
  private static final int MOST_LISTED = 30;
  private static final int MOST_PROJECTED = 5;

  private InputSection() {}

  static Section build(StudyResult result, PointClouds clouds) {
    List<Variable> variables = result.inputs().variables();
    Html head =
        tag(
            "tr",
            tag("th", "Input"),
            tag("th", "Distribution"),
            tag("th.number", "Mean"),
            tag("th.number", "Standard deviation"),
            tag("th", "Unit"),
            tag("th", "Parameters"));
    Html table = Html.table(head, variables.stream().map(InputSection::row).toList());
    return new Section(
        "inputs",
        "Inputs and design",
        List.of(
            variables.size() > MOST_OPEN_ROWS
                ? tag("details", tag("summary", "All " + variables.size() + " inputs"), table)
                : table,
            correlations(result.inputs()),
            projections(result, clouds)));
  }

  private static Html row(Variable variable) {
    Marginal marginal = variable.marginal();
    boolean numeric = marginal.labels().isEmpty();
    List<String> details =
        numeric
            ? marginal.parameters().entrySet().stream()
                .map(entry -> entry.getKey() + " " + Figures.of(entry.getValue()))
                .toList()
            : marginal.labels();
    return tag(
        "tr",
        tag("th", attribute("scope", "row"), variable.name()),
        tag("td", marginal.family()),
        tag("td.number", numeric ? Figures.of(marginal.mean()) : ""),
        tag("td.number", numeric ? Figures.of(marginal.std()) : ""),
        tag("td", variable.unit()),
        tag("td.quiet", list(details.stream(), details.size(), ", ")));
  }

  private static Html correlations(InputModel inputs) {
    double[][] matrix = inputs.gaussianCorrelation();
    List<Variable> variables = inputs.variables();
    if (variables.size() == 1) {
      return Html.NONE;
    }
    List<String> pairs = new ArrayList<>();
    int count = 0;
    for (int a = 0; a < matrix.length; a++) {
      for (int b = a + 1; b < matrix.length; b++) {
        if (matrix[a][b] != 0 && count++ < MOST_LISTED) {
          pairs.add(
              variables.get(a) + " and " + variables.get(b) + " " + Figures.of(matrix[a][b], 4));
        }
      }
    }
    return tag(
        "p.caption",
        count == 0
            ? "The inputs are independent."
            : "Correlations of the Gaussian copula: " + list(pairs.stream(), count, "; ") + ".");
  }

  private static String list(Stream<String> items, int count, String separator) {
    return items.limit(MOST_LISTED).collect(Collectors.joining(separator))
        + (count > MOST_LISTED ? " and " + (count - MOST_LISTED) + " more" : "");
  }

  private static Html projections(StudyResult result, PointClouds clouds) {
    List<Variable> variables = result.inputs().variables();
    List<Integer> shown =
        Influence.strongest(
            variables, Tree.map(result.toMap(), "responses").values(), MOST_PROJECTED);
    List<Html> panels = new ArrayList<>();
    for (int first : shown) {
      for (int second : shown) {
        if (first < second || shown.size() == 1) {
          panels.add(clouds.projection(first, second));
        }
      }
    }
    return tag(
        "figure",
        tag("h4", "Projections of the design"),
        tag("div.panels.square", panels),
        tag(
            "figcaption",
            "The unit points, before the distributions and correlations are applied.",
            Tree.number(result.toMap(), "sampling", "replicates") > 1
                ? " Dark dots are the first replicate."
                : "",
            clouds.hasFailed() ? " Red triangles are failed runs." : "",
            Influence.cut(shown.size(), variables.size()),
            clouds.thinning()));
  }
}
