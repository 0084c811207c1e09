package org.umaxpro.report.internal.study;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.internal.normal.StandardNormal;
import org.umaxpro.internal.tree.Tree;

/** One response's values, reduced to what a histogram and a distribution curve can show. */
final class Distribution {
  private static final int FEWEST_BINS = 6;
  private static final int MOST_BINS = 60;
  private static final int CURVE_POINTS = 600;
  private static final List<Double> RULINGS =
      List.of(50.0, 1.0, 99.0, 10.0, 90.0, 0.1, 99.9, 0.01, 99.99, 0.001, 99.999);

  /** The axis ends this many interquartile ranges out, so that an outlier cannot crush the rest. */
  private static final double REACH = 8;

  private final double[] sorted;
  private final double from;
  private final double step;
  private final int bins;

  /** Takes values that {@linkplain #varies vary}. */
  Distribution(double[] sorted) {
    this.sorted = sorted;
    int n = sorted.length;
    double spread = sorted[3 * (n - 1) / 4] - sorted[(n - 1) / 4];
    double reach = spread > 0 ? REACH * spread : Double.POSITIVE_INFINITY;
    double lowest = sorted[(n - 1) / 4] - reach;
    double highest = sorted[3 * (n - 1) / 4] + reach;
    var range =
        DoubleStream.of(sorted).filter(x -> x >= lowest && x <= highest).summaryStatistics();
    double width = range.getMax() - range.getMin();
    // Freedman and Diaconis' rule.
    double wanted = width * StrictMath.cbrt(n) / (2 * spread);
    step = round(width / Math.max(FEWEST_BINS, Math.min(MOST_BINS, wanted)));
    from = Math.min(range.getMin(), Math.floor(range.getMin() / step) * step);
    bins = (int) ((range.getMax() - from) / step) + 1;
  }

  /** Returns whether sorted values differ by more than rounding, and by less than overflows. */
  static boolean varies(double[] sorted) {
    double width = sorted[sorted.length - 1] - sorted[0];
    return width > 1e3 * Math.ulp(sorted[0]) && width > 1e-290 && width < 1e290;
  }

  /** Returns the bins' left edge, width and counts. */
  Map<String, Object> histogram() {
    int[] counts = new int[bins];
    DoubleStream.of(sorted)
        .filter(this::isInRange)
        .forEach(x -> counts[(int) ((x - from) / step)]++);
    return Tree.of("from", from, "step", step, "counts", IntStream.of(counts).boxed().toList());
  }

  /** Returns how many values lie beyond the axis. */
  long beyond() {
    return DoubleStream.of(sorted).filter(x -> !isInRange(x)).count();
  }

  /**
   * Returns values with their normal scores, for probability paper: all, or a choice that is dense
   * in the tails. Its axis also reaches the marked values.
   */
  Map<String, Object> curve(DoubleStream marked) {
    var range =
        DoubleStream.concat(
                DoubleStream.of(from, from + bins * step), marked.filter(Double::isFinite))
            .summaryStatistics();
    int n = sorted.length;
    int[] ranks =
        n <= CURVE_POINTS
            ? IntStream.range(0, n).toArray()
            : IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(k -> (1 - StrictMath.cos(Math.PI * k / CURVE_POINTS)) / 2)
                .mapToInt(share -> (int) Math.round(share * (n - 1)))
                .distinct()
                .toArray();
    return Tree.of(
        "from",
        range.getMin(),
        "to",
        range.getMax(),
        "values",
        IntStream.of(ranks).mapToDouble(rank -> sorted[rank]).toArray(),
        "scores",
        IntStream.of(ranks).mapToDouble(rank -> score(100 * (rank + 0.5) / n)).toArray(),
        "rulings",
        RULINGS.stream().map(Distribution::ruling).toList());
  }

  /** Returns a percentage with its height on probability paper. */
  static Map<String, Object> ruling(double percent) {
    return Tree.of("percent", percent, "score", score(percent));
  }

  private static double score(double percent) {
    return Math.rint(1e4 * StandardNormal.quantile(percent / 100)) / 1e4;
  }

  private boolean isInRange(double x) {
    return x >= from && (x - from) / step < bins;
  }

  /** Returns the nearest of 1, 2 and 5 times a power of ten. */
  private static double round(double width) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(width)));
    double lead = width / power;
    return power * (lead < 1.5 ? 1 : lead < 3.3 ? 2 : lead < 7.5 ? 5 : 10);
  }

  /** Returns an estimate for a chart, which shows an end that is not finite as open. */
  static List<Double> numbers(Estimate estimate) {
    return List.of(estimate.value(), estimate.low(), estimate.high());
  }
}
