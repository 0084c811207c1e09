package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.tag;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umaxpro.api.analysis.DesignPoint;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.analysis.FailureSummary;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.analysis.ResponseSummary;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.internal.normal.StandardNormal;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.report.internal.page.Html;
import org.umaxpro.report.internal.page.Page;

/** For each condition: what drives failure, how the estimate settled, and the runs near failure. */
final class FailureSection {
  private final StudyResult result;
  private final Summary summary;
  private final Page page;

  FailureSection(StudyResult result, Summary summary, Page page) {
    this.result = result;
    this.summary = summary;
    this.page = page;
  }

  Section build() {
    List<DesignPoint> points =
        summary.failures().values().stream()
            .flatMap(failure -> failure.reliability().stream())
            .flatMap(found -> found.designPoints().stream())
            .toList();
    List<Html> conditions = summary.failures().values().stream().map(this::condition).toList();
    return new Section(
        "failure", "What drives failure", List.of(DesignPoints.key(points), Html.join(conditions)));
  }

  private Html condition(FailureSummary failure) {
    var tables = new DesignPoints(result.inputs().variables());
    Html content =
        failure
            .reliability()
            .map(
                found ->
                    Html.join(
                        // The table of a lone design point shows the importance itself.
                        found.designPoints().size() == 1
                            ? Html.NONE
                            : tables.importance(failure.importance()),
                        tables.of(found.designPoints()),
                        Html.ifAny(
                            "div.figures.tall",
                            history(found),
                            boundary(failure, found.designPoints()))))
            .orElseGet(() -> tables.importance(failure.importance()));
    Html doubt = Footnotes.flag(Labels.doubt(failure.answer()));
    return content.isEmpty()
        ? content
        : Html.join(tag("h3", failure.condition().name(), doubt), content);
  }

  private Html history(FailureReliability found) {
    List<List<Number>> steps =
        found.history().stream()
            .filter(step -> Double.isFinite(beta(step.probability())))
            .map(
                step ->
                    List.<Number>of(
                        step.runs(), beta(step.probability()), beta(step.high()), beta(step.low())))
            .toList();
    boolean bounded = found.history().stream().anyMatch(step -> step.low() > 0 || step.high() < 1);
    return steps.size() < 2
        ? Html.NONE
        : page.figure(
            "How the estimate settled",
            "The index by the method "
                + found.method()
                + " as runs were added"
                + (bounded ? ", with the 95% interval that it gave at the time." : "."),
            "history",
            Tree.of("steps", steps, "target", found.targetBeta().orElse(Double.NaN)));
  }

  private static double beta(double probability) {
    return probability > 0 && probability < 1 ? -StandardNormal.quantile(probability) : Double.NaN;
  }

  private Html boundary(FailureSummary failure, List<DesignPoint> points) {
    return new BoundaryChart(result, failure.condition(), points, failure.importance())
        .figure(margin(failure.condition().limitState(), points), page);
  }

  /** Returns the best that is known of the margin between the runs. */
  private BoundaryChart.Margin margin(LimitState state, List<DesignPoint> points) {
    Optional<UnaryOperator<double[]>> model = result.analysis().freeModel();
    if (model.isPresent()) {
      return new BoundaryChart.Margin(
          "the model itself", x -> state.margin(x, model.get().apply(x)));
    }
    List<String> names = result.runs().responseNames();
    int[] read = state.responses(names.size());
    List<Surrogate> fitted =
        IntStream.of(read)
            .mapToObj(r -> summary.responses().get(names.get(r)))
            .flatMap(
                response ->
                    Stream.ofNullable(response).flatMap(known -> known.predicted().stream()))
            .filter(ResponseSummary.Predicted::reliable)
            .map(ResponseSummary.Predicted::surrogate)
            .toList();
    if (fitted.size() < read.length) {
      return BoundaryChart.planes(result.inputs(), points);
    }
    return new BoundaryChart.Margin(
        "the surrogate",
        x -> {
          double[] responses = new double[names.size()];
          for (int i = 0; i < read.length; i++) {
            responses[read[i]] = fitted.get(i).mean(x);
          }
          return state.margin(x, responses);
        });
  }
}
