package org.umaxpro.benchmarks.paper;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.umaxpro.api.compare.ComparedQuantity;
import org.umaxpro.api.compare.Comparison;
import org.umaxpro.api.compare.SamplerErrors;
import org.umaxpro.api.table.TableWriter;
import org.umaxpro.api.table.Tables;
import org.umaxpro.internal.service.Services;

/** One measure against x, for several samplers in each of several panels. */
final class Curves {
  /** A value with its standard error. */
  record Point(String panel, String sampler, double x, double value, double error) {}

  final String measure;
  final String abscissa;
  final boolean logarithmic;
  private final List<Point> points = new ArrayList<>();

  private Curves(String measure, String abscissa, boolean logarithmic) {
    this.measure = measure;
    this.abscissa = abscissa;
    this.logarithmic = logarithmic;
  }

  static Curves logLog(String measure) {
    return new Curves(measure, "n", true);
  }

  static Curves linear(String measure, String abscissa) {
    return new Curves(measure, abscissa, false);
  }

  void add(Point point) {
    points.add(point);
  }

  /** Adds a comparison's "rmse" or "bias" of one quantity as a panel, in percent of its scale. */
  void add(String panel, Comparison comparison, String quantity, String key) {
    ComparedQuantity found =
        comparison.quantities().stream()
            .filter(each -> each.title().equals(quantity))
            .findFirst()
            .orElseThrow();
    double factor = 100 / found.scale();
    boolean bias = key.equals("bias");
    for (SamplerErrors row : found.errors()) {
      add(
          new Point(
              panel,
              row.sampler(),
              row.size(),
              factor * (bias ? row.bias() : row.rmse()),
              factor * (bias ? row.biasError() : row.rmseError())));
    }
  }

  Curves where(Predicate<Point> condition) {
    var some = new Curves(measure, abscissa, logarithmic);
    points.stream().filter(condition).forEach(some::add);
    return some;
  }

  /** Returns these curves with those of some samplers taken from others. */
  Curves replacing(Curves others) {
    Curves merged = where(point -> others.of(point.sampler()).isEmpty());
    others.points.forEach(merged::add);
    return merged;
  }

  List<Point> points() {
    return List.copyOf(points);
  }

  List<String> panels() {
    return points.stream().map(Point::panel).distinct().toList();
  }

  List<Point> of(String sampler) {
    return points.stream().filter(point -> point.sampler().equals(sampler)).toList();
  }

  List<Point> line(String panel, String sampler) {
    return where(point -> point.panel().equals(panel)).of(sampler);
  }

  /** Returns the least-squares slope on logarithmic axes: the rate of convergence. */
  double slope(String panel, String sampler) {
    var regression = new SimpleRegression();
    line(panel, sampler)
        .forEach(p -> regression.addData(StrictMath.log(p.x()), StrictMath.log(p.value())));
    return regression.getSlope();
  }

  static String csv(List<Curves> all) throws IOException {
    var text = new ByteArrayOutputStream();
    TableWriter csv = Services.required(Tables.class).csv(text);
    csv.row(List.of("measure", "panel", "sampler", "x", "value", "standard_error"));
    for (Curves curves : all) {
      for (Point p : curves.points) {
        csv.text(curves.measure).text(p.panel()).text(p.sampler());
        csv.number(p.x()).number(p.value()).number(p.error()).endRow();
      }
    }
    csv.close();
    return text.toString(StandardCharsets.UTF_8);
  }
}
