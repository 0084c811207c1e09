package org.umaxpro.internal.group;

import java.util.ArrayList;
import java.util.List;

/** Splits variables into groups that are independent of each other. */
public final class Groups {
  private Groups() {}

  /** Returns the indices that a chain of correlations links, each group in increasing order. */
  public static List<List<Integer>> of(double[][] correlation) {
    List<List<Integer>> groups = new ArrayList<>();
    boolean[] placed = new boolean[correlation.length];
    for (int start = 0; start < placed.length; start++) {
      if (placed[start]) {
        continue;
      }
      placed[start] = true;
      List<Integer> group = new ArrayList<>(List.of(start));
      for (int next = 0; next < group.size(); next++) {
        double[] row = correlation[group.get(next)];
        for (int other = start + 1; other < placed.length; other++) {
          if (!placed[other] && row[other] != 0) {
            placed[other] = true;
            group.add(other);
          }
        }
      }
      groups.add(group.stream().sorted().toList());
    }
    return groups;
  }
}
