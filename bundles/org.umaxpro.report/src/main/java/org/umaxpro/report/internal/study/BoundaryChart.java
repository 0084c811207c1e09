package org.umaxpro.report.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umaxpro.api.analysis.DesignPoint;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.internal.normal.StandardNormal;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.report.internal.page.Html;
import org.umaxpro.report.internal.page.Page;

/** The runs and the failure boundary, in the plane of the two most important variables. */
final class BoundaryChart {
  private static final int CELLS = 48;
  private static final int MOST_RUNS = 600;

  /** The plot covers at least this many standard deviations each way, and never leaves the last. */
  private static final double NEAR = 2;

  private static final double FAR = 8;

  /** A function of the physical inputs that is negative where they fail, and whose it is. */
  record Margin(String source, ToDoubleFunction<double[]> at) {}

  private final InputModel inputs;
  private final Runs runs;
  private final FailureCondition condition;
  private final List<double[]> designPoints;
  private final int[] axes;

  BoundaryChart(
      StudyResult result,
      FailureCondition condition,
      List<DesignPoint> points,
      Map<String, Double> importance) {
    this.inputs = result.inputs();
    this.runs = result.runs();
    this.condition = condition;
    List<Variable> variables = inputs.variables();
    this.designPoints =
        points.stream()
            .limit(DesignPoints.MOST_POINTS)
            .map(point -> physical(point, variables))
            .toList();
    this.axes =
        IntStream.range(0, variables.size())
            .filter(v -> !variables.get(v).marginal().factor().isDiscrete())
            .filter(v -> !variables.get(v).isFixed())
            .boxed()
            .sorted(
                Comparator.comparing(v -> -importance.getOrDefault(variables.get(v).name(), 0.0)))
            .limit(2)
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** Returns the margin that FORM assumes: a plane through each design point. */
  static Margin planes(InputModel inputs, List<DesignPoint> points) {
    List<double[]> centres =
        points.stream()
            .map(point -> inputs.toStandardNormal(physical(point, inputs.variables())))
            .toList();
    return new Margin(
        "FORM's linear approximation",
        x -> {
          double[] u = inputs.toStandardNormal(x);
          double least = Double.POSITIVE_INFINITY;
          for (int p = 0; p < centres.size(); p++) {
            double[] centre = centres.get(p);
            double along = IntStream.range(0, u.length).mapToDouble(i -> u[i] * centre[i]).sum();
            double beta = points.get(p).beta();
            least = Math.min(least, beta - along / beta);
          }
          return least;
        });
  }

  /** Returns the chart, or nothing without a design point and two continuous variables. */
  Html figure(Margin margin, Page page) {
    if (axes.length < 2 || designPoints.isEmpty()) {
      return Html.NONE;
    }
    int[] made =
        IntStream.range(0, runs.size())
            .filter(run -> runs.status(run) != Runs.Status.MISSING)
            .toArray();
    int[] shown = PointClouds.choose(made, MOST_RUNS);
    double[] across = range(axes[0], shown);
    double[] up = range(axes[1], shown);
    Map<String, Object> data =
        Tree.of(
            "x", axis(axes[0], across),
            "y", axis(axes[1], up),
            "margins", margins(margin, across, up),
            "safe", dots(shown, outcome -> outcome == 0),
            "failing", dots(shown, outcome -> outcome > 0),
            "lost", dots(shown, Double::isNaN),
            "median", List.of(quantile(axes[0], 0), quantile(axes[1], 0)),
            "designPoints",
                designPoints.stream().map(x -> List.of(x[axes[0]], x[axes[1]])).toList());
    return page.figure(
        shown.length == 0 ? "The failure boundary" : "The runs about the failure boundary",
        caption(margin, shown.length, made.length),
        "boundary",
        data);
  }

  private String caption(Margin margin, int shown, int made) {
    String slice =
        " The other variables are held at "
            + (designPoints.size() > 1 ? "whichever design point is worst" : "the design point")
            + (shown > 0 ? "; the runs differ in them, and so may lie on either side." : ".");
    return "The shaded side fails, by "
        + margin.source()
        + "."
        + (inputs.variables().size() > 2 ? slice : "")
        + (shown < made ? " Shown are " + shown + " of " + made + " runs, drawn at random." : "");
  }

  private static double[] physical(DesignPoint point, List<Variable> variables) {
    return variables.stream()
        .mapToDouble(v -> point.x().getOrDefault(v.name(), Double.NaN))
        .toArray();
  }

  private double[] range(int variable, int[] shown) {
    var all =
        Stream.of(
                IntStream.of(shown).mapToDouble(run -> runs.input(run, variable)),
                designPoints.stream().flatMapToDouble(x -> beyond(variable, x[variable])),
                DoubleStream.of(quantile(variable, -NEAR), quantile(variable, NEAR)))
            .flatMapToDouble(values -> values)
            .summaryStatistics();
    double room = (all.getMax() - all.getMin()) / 12;
    return new double[] {
      Math.max(all.getMin() - room, Math.min(all.getMin(), quantile(variable, -FAR))),
      Math.min(all.getMax() + room, Math.max(all.getMax(), quantile(variable, FAR)))
    };
  }

  /** Returns a design value, and one a third further out, to show some of the failing side. */
  private DoubleStream beyond(int variable, double value) {
    double further = value + (value - quantile(variable, 0)) / 3;
    return DoubleStream.of(
        value, Math.max(quantile(variable, -FAR), Math.min(further, quantile(variable, FAR))));
  }

  private double quantile(int variable, double score) {
    return inputs.variables().get(variable).marginal().quantile(StandardNormal.cdf(score));
  }

  private Map<String, Object> axis(int variable, double[] range) {
    Variable input = inputs.variables().get(variable);
    return Tree.of("name", input.name(), "unit", input.unit(), "range", range);
  }

  private List<double[]> margins(Margin margin, double[] across, double[] up) {
    List<double[]> columns = new ArrayList<>();
    for (int i = 0; i <= CELLS; i++) {
      double[] column = new double[CELLS + 1];
      for (int j = 0; j <= CELLS; j++) {
        double least = Double.POSITIVE_INFINITY;
        // A slice through one design point would miss the modes of the others.
        for (double[] point : designPoints) {
          double[] x = point.clone();
          x[axes[0]] = across[0] + (across[1] - across[0]) * i / CELLS;
          x[axes[1]] = up[0] + (up[1] - up[0]) * j / CELLS;
          least = Math.min(least, at(margin, x));
        }
        column[j] = rounded(least);
      }
      columns.add(column);
    }
    return columns;
  }

  /** A host's function may refuse a corner of the plot, which is then left blank. */
  private static double at(Margin margin, double[] x) {
    try {
      return margin.at().applyAsDouble(x);
    } catch (RuntimeException e) {
      return Double.NaN;
    }
  }

  /** Three digits place the boundary within a cell, and keep the page small. */
  private static double rounded(double margin) {
    double scale = StrictMath.pow(10, 2 - Math.floor(StrictMath.log10(Math.abs(margin))));
    return Double.isFinite(scale) ? Math.rint(margin * scale) / scale : margin;
  }

  private List<List<Number>> dots(int[] shown, DoublePredicate outcome) {
    return IntStream.of(shown)
        .filter(run -> outcome.test(outcome(run)))
        .mapToObj(
            run -> List.<Number>of(runs.input(run, axes[0]), runs.input(run, axes[1]), run + 1))
        .toList();
  }

  private double outcome(int run) {
    return runs.status(run) == Runs.Status.OK
        ? condition.indicator(runs.inputs(run), runs.responses(run))
        : Double.NaN;
  }
}
