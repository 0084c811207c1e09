package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.tag;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.umaxpro.api.analysis.CurveBands;
import org.umaxpro.api.study.Quantity;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.report.internal.page.Html;
import org.umaxpro.report.internal.page.Page;

/** The mean and the percentile bands of each curve. */
final class CurveSection {
  static final String ID = "curves";

  /** More stretches than this are narrower than a pixel or two. */
  private static final int MOST_STRETCHES = 300;

  private CurveSection() {}

  static Section build(StudyResult result, Page page) {
    List<Html> content = new ArrayList<>();
    result
        .curveBands()
        .forEach(
            (name, bands) -> {
              Quantity quantity = Labels.quantity(result.description(), name);
              content.add(tag("h3", name, Labels.detail(quantity)));
              content.add(bands.x().length < 2 ? Html.NONE : figure(quantity, bands, page));
              content.add(
                  Html.ifAny(
                      "ul.notes", bands.notes().stream().map(note -> tag("li", note)).toList()));
            });
    return new Section(ID, "Curves", content);
  }

  private static Html figure(Quantity quantity, CurveBands bands, Page page) {
    List<Double> percents = bands.percents().stream().sorted().toList();
    int[] kept =
        percents.isEmpty()
            ? peaks(bands.mean(), bands.mean())
            : peaks(
                bands.percentile(percents.get(0)),
                bands.percentile(percents.get(percents.size() - 1)));
    return page.figure(
        "Mean and percentiles of " + Figures.count(bands.runs(), "run"),
        "The bands hold point by point: no single run need follow one.",
        "bands",
        Tree.of(
            "name", quantity.name(),
            "unit", quantity.unit(),
            "xName", bands.axis(),
            "x", at(kept, bands.x()),
            "mean", at(kept, bands.mean()),
            "percentiles",
                percents.stream()
                    .map(p -> Tree.of("percent", p, "values", at(kept, bands.percentile(p))))
                    .toList()));
  }

  /** Thins a long curve to its ends, and to the trough and the peak of each stretch. */
  static int[] peaks(double[] lowest, double[] highest) {
    int n = lowest.length;
    int width = (n + MOST_STRETCHES - 1) / MOST_STRETCHES;
    var kept = new BitSet();
    kept.set(0);
    kept.set(n - 1);
    for (int from = 0; from < n; from += width) {
      int trough = from;
      int peak = from;
      for (int i = from; i < Math.min(n, from + width); i++) {
        trough = lowest[i] < lowest[trough] ? i : trough;
        peak = highest[i] > highest[peak] ? i : peak;
      }
      kept.set(trough);
      kept.set(peak);
    }
    return kept.stream().toArray();
  }

  private static double[] at(int[] kept, double[] values) {
    return PointClouds.rounded(IntStream.of(kept).mapToDouble(i -> values[i]).toArray());
  }
}
