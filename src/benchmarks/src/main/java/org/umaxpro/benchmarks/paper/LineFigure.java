package org.umaxpro.benchmarks.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.umaxpro.benchmarks.paper.Curves.Point;
import org.umaxpro.internal.text.Figures;

/** Draws rows of line charts, with bars of two standard errors. */
final class LineFigure {
  private static final Map<String, String> COLOURS =
      Map.of(
          Bench.SRS, "#8a8f98",
          Bench.LHS, "#8c6d31",
          Bench.HALTON, "#0072b2",
          Bench.SOBOL, "#e6b800",
          Bench.MAXPRO, "#d5401e",
          Bench.UMAXPRO, "#009e73");
  private static final int WIDTH = 960;
  private static final int ROW_HEIGHT = 235;
  private static final int PLOT_HEIGHT = 170;
  private static final int KEY_HEIGHT = 30;

  /** Maps values to pixels between two ends. */
  private record Axis(boolean log, double least, double most, double from, double to) {
    double at(double value) {
      double clamped = Math.max(least, Math.min(most, value));
      double share =
          log
              ? StrictMath.log(clamped / least) / StrictMath.log(most / least)
              : (clamped - least) / (most - least);
      return from + share * (to - from);
    }

    /** Returns round values: the finest of a few spacings that gives at most seven. */
    List<Double> ticks() {
      return log ? logTicks() : linearTicks();
    }

    private List<Double> logTicks() {
      List<Double> fine = round(1, 2, 5).filter(x -> x >= least && x <= most).boxed().toList();
      if (fine.size() < 2) {
        return linearTicks();
      }
      return fine.size() <= 7
          ? fine
          : round(1).filter(x -> x >= least && x <= most).boxed().toList();
    }

    private List<Double> linearTicks() {
      double step = round(1, 2, 5).filter(x -> (most - least) / x <= 6).findFirst().orElseThrow();
      return IntStream.rangeClosed((int) Math.ceil(least / step), (int) Math.floor(most / step))
          .mapToObj(k -> k * step)
          .toList();
    }

    private static DoubleStream round(double... digits) {
      return IntStream.range(-15, 15)
          .boxed()
          .flatMapToDouble(power -> Arrays.stream(digits).map(x -> x * StrictMath.pow(10, power)));
    }
  }

  private final Svg svg = new Svg();

  private LineFigure() {}

  static String of(List<Curves> rows) {
    var figure = new LineFigure();
    List<String> samplers =
        Bench.SAMPLERS.stream().filter(id -> !rows.get(0).of(id).isEmpty()).toList();
    for (int k = 0; k < samplers.size(); k++) {
      double x = 70 + 110.0 * k;
      figure.svg.path(Svg.step('M', x, 14) + Svg.step('L', x + 22, 14), colour(samplers.get(k)), 3);
      figure.svg.text(x + 28, 18, "start", samplers.get(k));
    }
    for (int r = 0; r < rows.size(); r++) {
      figure.row(rows.get(r), samplers, KEY_HEIGHT + r * ROW_HEIGHT);
    }
    return figure.svg.finish(WIDTH, KEY_HEIGHT + rows.size() * ROW_HEIGHT);
  }

  private void row(Curves curves, List<String> samplers, int top) {
    svg.uprightText(14, top + 22 + PLOT_HEIGHT / 2.0, curves.measure);
    List<String> panels = curves.panels();
    double width = (WIDTH - 20.0) / panels.size();
    for (int p = 0; p < panels.size(); p++) {
      String name = panels.get(p);
      Curves panel = curves.where(point -> point.panel().equals(name));
      double left = 20 + p * width + 48;
      double right = 20 + (p + 1) * width - 14;
      double[] xs = panel.points().stream().mapToDouble(Point::x).distinct().sorted().toArray();
      var x = new Axis(curves.abscissa.equals("n"), xs[0], xs[xs.length - 1], left, right);
      Axis y = ordinate(panel, top + 22 + PLOT_HEIGHT, top + 22);
      frame(x, x.log() ? Arrays.stream(xs).boxed().toList() : x.ticks(), y);
      svg.text((left + right) / 2, top + 14, "middle", name);
      svg.text((left + right) / 2, y.from() + 32, "middle", curves.abscissa);
      samplers.forEach(id -> line(panel.of(id), x, y, colour(id)));
    }
  }

  private static Axis ordinate(Curves panel, int from, int to) {
    double[] values = panel.points().stream().mapToDouble(Point::value).sorted().toArray();
    double least = values[0];
    double most = values[values.length - 1];
    double margin = (most - least) / 20;
    return panel.logarithmic
        ? new Axis(true, least / 1.2, most * 1.2, from, to)
        : new Axis(false, least - margin, most + margin, from, to);
  }

  private void frame(Axis x, List<Double> xTicks, Axis y) {
    var grid = new StringBuilder();
    for (double tick : xTicks) {
      grid.append(Svg.step('M', x.at(tick), y.from())).append(Svg.step('L', x.at(tick), y.to()));
      svg.text(x.at(tick), y.from() + 16, "middle", Figures.of(tick, 4));
    }
    for (double tick : y.ticks()) {
      grid.append(Svg.step('M', x.from(), y.at(tick))).append(Svg.step('L', x.to(), y.at(tick)));
      svg.text(x.from() - 5, y.at(tick) + 4, "end", Figures.of(tick, 3));
    }
    svg.path(grid.toString(), Svg.RULE, 1);
    svg.path(
        Svg.step('M', x.from(), y.to())
            + Svg.step('L', x.from(), y.from())
            + Svg.step('L', x.to(), y.from()),
        Svg.INK,
        0.6);
  }

  private void line(List<Point> points, Axis x, Axis y, String colour) {
    var line = new StringBuilder();
    var bars = new StringBuilder();
    for (Point point : points) {
      double at = x.at(point.x());
      line.append(Svg.step(line.isEmpty() ? 'M' : 'L', at, y.at(point.value())));
      bars.append(Svg.step('M', at, y.at(point.value() - 2 * point.error())));
      bars.append(Svg.step('L', at, y.at(point.value() + 2 * point.error())));
    }
    svg.path(bars.toString(), colour, 0.8);
    svg.path(line.toString(), colour, 1.8);
  }

  private static String colour(String sampler) {
    return COLOURS.getOrDefault(sampler, Svg.INK);
  }
}
