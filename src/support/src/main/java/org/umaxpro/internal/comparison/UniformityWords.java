package org.umaxpro.internal.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;

/** Words the JSON form of a test of uniformity. */
public final class UniformityWords {
  /** Explains a relative frequency. */
  public static final String LEGEND =
      "A frequency is the number of visits over that of a uniform sampler: 1 is fair, 0 is never.";

  private final Map<String, Object> document;

  public UniformityWords(Map<String, Object> document) {
    this.document = document;
  }

  /** Says in one line what was drawn. */
  public String setting() {
    Map<String, Object> sampling = Tree.map(document, "sampling");
    return Tree.text(sampling, "designs")
        + " designs of "
        + Tree.text(sampling, "n")
        + " x "
        + Tree.text(sampling, "d")
        + Stream.of("placement", "effort")
            .filter(sampling::containsKey)
            .map(key -> ", " + sampling.get(key) + " " + key)
            .collect(Collectors.joining())
        + ", seed "
        + Tree.text(sampling, "seed");
  }

  /** Returns whether the test rejects uniformity. */
  public boolean isRejected() {
    return Boolean.TRUE.equals(document.get("rejected"));
  }

  /** Gives the test's answer. */
  public String verdict() {
    double p = Tree.number(document, "p_value");
    String level = Columns.percent(Tree.number(document, "level"));
    String figure =
        (p <= Tree.number(document, "smallest_p_value") ? "p <= " : "p = ") + Figures.of(p, 2);
    if (!isRejected()) {
      return "No departure from uniformity found: " + figure + ", at a level of " + level + ".";
    }
    String verdict = "Not uniform: " + figure + ", at a level of " + level + ".";
    return Boolean.TRUE.equals(document.get("claims_uniform"))
        ? verdict
            + " The sampler claims to be uniform, and "
            + level
            + " of seeds reject one that is; try another seed."
        : verdict + " Its estimates can be biased.";
  }

  /** Gives the undersampled volume beside what chance would give. */
  public String undersampling() {
    return "Undersampled volume: "
        + Columns.percent(Tree.number(document, "undersampled_volume"))
        + "; chance alone gives about "
        + Columns.percent(Tree.number(document, "undersampled_volume_noise"))
        + ".";
  }

  /** Says how many boxes of the whole hypercube were never visited; empty if there are too many. */
  public Optional<String> unvisited() {
    Map<String, Object> cells = Tree.map(document, "maps", "cells");
    return cells.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Never visited: "
                + Columns.percent(Tree.number(cells, "unvisited"))
                + " of "
                + Tree.list(cells, "frequencies").size()
                + " cells, each of which is due about "
                + Figures.of(Tree.number(cells, "expected_visits"), 2)
                + " visits.");
  }

  /** Returns the radial histogram. */
  public Listing layers() {
    List<List<String>> lines = new ArrayList<>();
    for (Object layer : Tree.list(document, "radial")) {
      lines.add(
          List.of(
              Columns.fixed(Tree.number(layer, "radius"), 3),
              Columns.fixed(100 * Tree.number(layer, "volume"), 2),
              Columns.fixed(100 * Tree.number(layer, "share"), 2),
              Columns.fixed(Tree.number(layer, "frequency"), 3),
              Columns.fixed(Tree.number(layer, "frequency_error"), 3)));
    }
    return new Listing(
        List.of("radius", "volume %", "points %", "frequency", "+/-"),
        lines,
        Set.of(0, 1, 2, 3, 4));
  }
}
