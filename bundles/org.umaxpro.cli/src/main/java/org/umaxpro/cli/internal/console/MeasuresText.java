package org.umaxpro.cli.internal.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.umaxpro.api.design.Criterion;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;

/** Names a design's quality measures, and words them. */
public final class MeasuresText {
  /** The key of the one measure that is no {@link Criterion}. */
  public static final String CORRELATION = "max_correlation";

  private static final List<Criterion> PROJECTED =
      List.of(Criterion.UMAXPRO, Criterion.WD2_SQUARED, Criterion.MAXIMIN);
  private static final int PROJECTED_DIGITS = 4;

  private MeasuresText() {}

  public static String key(Criterion criterion) {
    return criterion.name().toLowerCase(Locale.ROOT);
  }

  /** Returns the keys of all measures of a whole design. */
  public static List<String> keys() {
    return Stream.concat(
            Stream.of(Criterion.values()).map(MeasuresText::key), Stream.of(CORRELATION))
        .toList();
  }

  public static boolean lowerIsBetter(String key) {
    return key.equals(CORRELATION)
        || Criterion.valueOf(key.toUpperCase(Locale.ROOT)).lowerIsBetter();
  }

  /** Words what {@code measure --json} prints, for one design or a stack. */
  public static String of(Map<String, Object> tree) {
    List<?> stack = Tree.list(tree, "replicates");
    List<?> designs = stack.isEmpty() ? List.of(tree) : stack;
    var text = new StringBuilder(heading(designs)).append("\n\n");
    text.append(stack.isEmpty() ? single(tree) : ranges(tree));
    if (Tree.list(designs.get(0), "projections").size() > 1) {
      text.append('\n').append(projections(designs));
    }
    designs.stream()
        .flatMap(design -> Tree.list(design, "notes").stream())
        .distinct()
        .forEach(note -> text.append('\n').append(Footnotes.paragraph("Note: ", note.toString())));
    return text.toString();
  }

  private static String heading(List<?> designs) {
    var sizes = designs.stream().mapToInt(each -> (int) Tree.number(each, "n")).summaryStatistics();
    long latin =
        designs.stream().filter(d -> Boolean.TRUE.equals(Tree.at(d, "latin_hypercube"))).count();
    String shape =
        (sizes.getMin() < sizes.getMax() ? sizes.getMin() + " to " : "")
            + Figures.count(sizes.getMax(), "point")
            + " in "
            + Figures.count((int) Tree.number(designs.get(0), "d"), "dimension");
    if (designs.size() == 1) {
      return shape + (latin == 1 ? ", a Latin hypercube" : ", not a Latin hypercube");
    }
    return designs.size() + " designs of " + shape + "; Latin hypercubes: " + latin;
  }

  private static TextTable single(Map<String, Object> tree) {
    var table = new TextTable();
    keys().forEach(key -> table.row(key, figure(Tree.number(tree, key), 6), direction(key)));
    return table;
  }

  private static TextTable ranges(Map<String, Object> tree) {
    var table = new TextTable().row("", "best", "median", "worst", "");
    for (String key : keys()) {
      List<String> row = new ArrayList<>(List.of(key));
      Stream.of("best", "median", "worst")
          .forEach(which -> row.add(figure(Tree.number(tree, which, key), 6)));
      row.add(direction(key));
      table.row(row);
    }
    return table;
  }

  /** The designs of a stack count as one pool of projections. */
  private static String projections(List<?> designs) {
    List<String> names = new ArrayList<>(List.of("Projections", ""));
    List<String> heads = new ArrayList<>(List.of("columns", "measured"));
    for (Criterion criterion : PROJECTED) {
      names.addAll(List.of(key(criterion), ""));
      heads.addAll(List.of("mean", "worst"));
    }
    var table = new TextTable().row(names).row(heads);
    for (int size = 1; size <= Tree.list(designs.get(0), "projections").size(); size++) {
      int index = size - 1;
      table.row(
          projectionRow(
              size,
              designs.stream()
                  .map(design -> Tree.list(design, "projections").get(index))
                  .toList()));
    }
    return table.toString();
  }

  private static List<String> projectionRow(int size, List<?> pool) {
    long measured = pool.stream().mapToLong(each -> (long) Tree.number(each, "measured")).sum();
    boolean sampled = pool.stream().anyMatch(each -> Boolean.TRUE.equals(Tree.at(each, "sampled")));
    List<String> row =
        new ArrayList<>(
            List.of(Integer.toString(size), sampled ? measured + " drawn" : "all " + measured));
    for (Criterion criterion : PROJECTED) {
      String key = key(criterion);
      var means =
          pool.stream().mapToDouble(each -> Tree.number(each, "mean", key)).summaryStatistics();
      var worst =
          pool.stream().mapToDouble(each -> Tree.number(each, "worst", key)).summaryStatistics();
      row.add(figure(means.getAverage(), PROJECTED_DIGITS));
      row.add(
          figure(criterion.lowerIsBetter() ? worst.getMax() : worst.getMin(), PROJECTED_DIGITS));
    }
    return row;
  }

  private static String direction(String key) {
    return lowerIsBetter(key) ? "lower is better" : "higher is better";
  }

  private static String figure(double value, int digits) {
    return Double.isNaN(value) ? "none" : Figures.of(value, digits);
  }
}
