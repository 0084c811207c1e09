package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.Measurements;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.study.Quantity;
import org.umaxpro.api.study.StudyDescription;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.report.internal.page.Html;

/** The problem as a checker reads it: what varies, what is fixed, the model, and what fails. */
final class ProblemSection {
  private static final int MOST_LISTED = 30;
  private static final int MOST_CORRELATIONS = 100;

  private ProblemSection() {}

  static Section build(StudyResult result) {
    StudyDescription study = result.description();
    return new Section(
        "problem",
        "Problem",
        List.of(
            study.text().isEmpty() ? Html.NONE : tag("p.prose", study.text()),
            part("Variables", variables(result.inputs().variables())),
            caveats(result.inputs().variables()),
            correlations(study.correlations(), result.inputs()),
            part("Constants", constants(study.constants())),
            model(study, result.status().runsElsewhere()),
            part("Derived quantities", quantities("Quantity", study.derived())),
            part("Failure conditions", conditions(result.analysis().failures()))));
  }

  private static Html part(String title, Html content) {
    return content.isEmpty() ? content : Html.join(tag("h3", title), content);
  }

  private static Html variables(List<Variable> variables) {
    return new Listing<>(variables, "Variable", Variable::name)
        .column(".plain", "Description", Variable::description)
        .column(".plain", "Distribution", variable -> variable.marginal().family())
        .column("", "Unit", Variable::unit)
        .column(".number", "Mean", moment(marginal -> Figures.of(marginal.mean())))
        .column(".number", "Std", moment(marginal -> Figures.of(marginal.std(), 4)))
        .column(".number", "CoV", moment(ProblemSection::variation))
        .column(".number", "Characteristic (percentile)", ProblemSection::characteristic)
        .column(".quiet.plain", "Parameters", variable -> parameters(variable.marginal()))
        .html();
  }

  /** Returns what speaks against the distributions that were made from measurements. */
  private static Html caveats(List<Variable> variables) {
    List<Html> caveats = new ArrayList<>();
    for (Variable variable : variables) {
      variable
          .marginal()
          .measurements()
          .map(Measurements::caveats)
          .orElse(List.of())
          .forEach(caveat -> caveats.add(tag("li.doubtful", variable.name(), ": ", caveat)));
    }
    return Html.ifAny("ul.notes", caveats);
  }

  /** Categories have no moments. */
  private static Function<Variable, String> moment(Function<Marginal, String> text) {
    return variable ->
        variable.marginal().labels().isEmpty() ? text.apply(variable.marginal()) : "";
  }

  private static String variation(Marginal marginal) {
    double ratio = marginal.std() / Math.abs(marginal.mean());
    // A mean that only rounding separates from 0 has no coefficient of variation.
    return ratio < 1e9 ? Figures.of(100 * ratio, 3) + "%" : "–";
  }

  private static String characteristic(Variable variable) {
    if (variable.characteristic().isEmpty()) {
      return "";
    }
    double value = variable.characteristic().getAsDouble();
    double percent = 100 * variable.marginal().cdf(value);
    int digits = percent > 99.9 ? 6 : 3;
    return Figures.of(value) + " (" + Figures.of(percent, digits) + "%)";
  }

  private static String parameters(Marginal marginal) {
    List<String> labels = marginal.labels();
    if (!labels.isEmpty()) {
      return list(
          IntStream.range(0, labels.size())
              .mapToObj(i -> labels.get(i) + " " + Figures.of(100 * marginal.density(i), 3) + "%")
              .toList());
    }
    Optional<Measurements> data = marginal.measurements();
    if (data.isPresent() && data.get().isEmpirical()) {
      return data.get().summary();
    }
    Stream<String> parameters =
        marginal.parameters().entrySet().stream()
            .filter(entry -> !entry.equals(Map.entry("mean", marginal.mean())))
            .filter(entry -> !entry.equals(Map.entry("std", marginal.std())))
            .map(entry -> entry.getKey() + " " + Figures.of(entry.getValue()));
    return list(Stream.concat(parameters, data.map(Measurements::summary).stream()).toList());
  }

  /** Gives the copula's own coefficients too, which differ, most of all after a repair. */
  private static Html correlations(List<Correlation> stated, InputModel inputs) {
    List<String> names = inputs.variables().stream().map(Variable::name).toList();
    if (stated.isEmpty()) {
      return names.size() > 1 ? tag("p.caption", "The variables are independent.") : Html.NONE;
    }
    double[][] copula = inputs.gaussianCorrelation();
    List<Correlation> shown = stated.subList(0, Math.min(stated.size(), MOST_CORRELATIONS));
    Html table =
        new Listing<>(shown, "Variables", pair -> pair.first() + " and " + pair.second())
            .column(".plain", "Kind", pair -> pair.kind().name().toLowerCase(Locale.ROOT))
            .column(".number", "As stated", pair -> Figures.of(pair.value(), 4))
            .column(
                ".number",
                "In the Gaussian copula",
                pair ->
                    Figures.of(
                        copula[names.indexOf(pair.first())][names.indexOf(pair.second())], 4))
            .html();
    String cut =
        "The first " + shown.size() + " of " + stated.size() + " pairs; the study file has all.";
    return part(
        "Correlations",
        Html.join(table, shown.size() < stated.size() ? tag("p.caption", cut) : Html.NONE));
  }

  private static Html constants(Map<String, Double> constants) {
    var facts = new Facts();
    constants.forEach((name, value) -> facts.add(name, Figures.of(value, 12)));
    return facts.html();
  }

  private static Html model(StudyDescription study, boolean elsewhere) {
    return Html.join(
        tag("h3", "Model ", tag("span.detail", study.model())),
        elsewhere ? tag("p", "The runs were made elsewhere.") : Html.NONE,
        quantities("Response", study.responses()));
  }

  private static Html quantities(String heading, List<Quantity> quantities) {
    return new Listing<>(quantities, heading, Quantity::name)
        .column(".plain", "Description", Quantity::description)
        .column(".plain", "Definition", quantity -> code(quantity.definition()))
        .column("", "Unit", Quantity::unit)
        .html();
  }

  private static Html conditions(List<FailureCondition> conditions) {
    return new Listing<>(conditions, "Condition", FailureCondition::name)
        .column(".plain", "Fails where", condition -> code(condition.text()))
        .html();
  }

  private static Html code(String text) {
    return text.isEmpty() ? Html.NONE : tag("code", text);
  }

  private static String list(List<String> items) {
    return items.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
        + (items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "");
  }
}
