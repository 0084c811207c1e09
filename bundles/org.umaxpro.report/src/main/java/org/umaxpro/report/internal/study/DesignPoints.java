package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.attribute;
import static org.umaxpro.report.internal.page.Html.tag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.analysis.DesignPoint;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.rounding.Rounded;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.report.internal.page.Html;

/** Where failure is likeliest, and how much each variable has to do with it. */
final class DesignPoints {
  static final int MOST_POINTS = 6;
  private static final double NEGLIGIBLE = 0.005;

  private final List<Variable> variables;

  DesignPoints(List<Variable> variables) {
    this.variables = variables;
  }

  /** Returns the points that carry most of the probability, the first two unfolded. */
  Html of(List<DesignPoint> points) {

    List<Html> tables = new ArrayList<>();
    for (DesignPoint point : points.subList(0, Math.min(points.size(), MOST_POINTS))) {
      String title = title(point, tables.size(), points.size());
      Html mode = point.mode().isEmpty() ? Html.NONE : Html.join(" ", tag("code", point.mode()));
      tables.add(
          tables.size() < 2
              ? tag("div.point", tag("h4", title, mode), table(point))
              : tag("details.point", tag("summary", tag("h4", title, mode)), table(point)));
    }
    String cut = "summary.json has all " + points.size() + " points.";
    return Html.join(tables, points.size() > MOST_POINTS ? tag("p.caption", cut) : Html.NONE);
  }

  /** Explains the tables of all conditions' points. */
  static Html key(List<DesignPoint> points) {
    boolean factors = points.stream().anyMatch(point -> !point.partialFactors().isEmpty());
    return points.isEmpty()
        ? Html.NONE
        : tag(
            "p.caption",
            "A design point is the likeliest combination of values that fails, and its own β is its"
                + " distance from the medians in standard normal space. α is positive for a"
                + " resistance and negative for a load; the importance is α². ",
            factors
                ? "A partial factor is the characteristic value over the design value for a"
                    + " resistance, and the reverse for a load, at this β and not the target's."
                : "Partial factors need the variables' characteristic values.");
  }

  /** Returns each variable's part in failure, over all design points or without any. */
  Html importance(Map<String, Double> shares) {
    if (shares.isEmpty()) {
      return Html.NONE;
    }
    List<Variable> ranked =
        variables.stream()
            .filter(v -> shares.getOrDefault(v.name(), 0.0) >= NEGLIGIBLE)
            .sorted(Comparator.comparingDouble(v -> -shares.getOrDefault(v.name(), 0.0)))
            .toList();
    return tag(
        "div.point.narrow",
        tag("h4", "Each variable's part in failure"),
        new Listing<>(ranked, "Variable", Variable::name)
            .column(".share.plain", "Importance", v -> bar(shares.getOrDefault(v.name(), 0.0)))
            .html(),
        ranked.size() < variables.size()
            ? tag("p.caption", "Each other variable has under 1%.")
            : Html.NONE);
  }

  private static String title(DesignPoint point, int index, int count) {
    String beta = "β " + Rounded.decimals(point.beta(), 2);
    return count == 1
        ? "Design point, at " + beta
        : "Design point %s, at %s, with %s of the probability"
            .formatted(index + 1, beta, percent(point.share()));
  }

  private Html table(DesignPoint point) {
    ToDoubleFunction<Variable> alpha = variable -> point.alpha().getOrDefault(variable.name(), 0.0);
    List<Variable> ranked =
        variables.stream()
            .filter(variable -> point.x().containsKey(variable.name()))
            .sorted(
                Comparator.comparingDouble(variable -> -Math.abs(alpha.applyAsDouble(variable))))
            .toList();
    if (ranked.size() <= Listing.MOST_OPEN_ROWS) {
      return rows(ranked, point, alpha).html();
    }
    int open =
        (int)
            ranked.stream()
                .filter(v -> Math.pow(alpha.applyAsDouble(v), 2) >= NEGLIGIBLE)
                .limit(Listing.MOST_OPEN_ROWS)
                .count();
    return Html.join(
        rows(ranked.subList(0, open), point, alpha).html(),
        rows(ranked.subList(open, ranked.size()), point, alpha)
            .folded(Figures.count(ranked.size() - open, "lesser variable")));
  }

  private static Listing<Variable> rows(
      List<Variable> shown, DesignPoint point, ToDoubleFunction<Variable> alpha) {
    return new Listing<>(shown, "Variable", Variable::name)
        .column("", "Unit", Variable::unit)
        .column(
            ".number",
            "Mean",
            v -> v.marginal().labels().isEmpty() ? Rounded.input(v, v.marginal().mean()) : "")
        .column(
            ".number",
            "Characteristic",
            v ->
                v.characteristic().isPresent()
                    ? Rounded.input(v, v.characteristic().getAsDouble())
                    : "")
        .column(
            ".number", "Design value", v -> Rounded.input(v, point.x().getOrDefault(v.name(), 0.0)))
        .column(".number", "Partial factor", v -> factor(point.partialFactors().get(v.name())))
        .column(".number", "α", v -> Rounded.decimals(alpha.applyAsDouble(v), 2))
        .column(".share", "Importance", v -> bar(Math.pow(alpha.applyAsDouble(v), 2)));
  }

  private static String factor(@Nullable Double factor) {
    return factor == null ? "" : Rounded.decimals(factor, 2);
  }

  private static Html bar(double share) {
    return Html.join(
        tag("span", attribute("style", "width: " + Math.round(80 * share) + "%")), percent(share));
  }

  private static String percent(double share) {
    return share < NEGLIGIBLE ? "< 1%" : Math.round(100 * share) + "%";
  }
}
