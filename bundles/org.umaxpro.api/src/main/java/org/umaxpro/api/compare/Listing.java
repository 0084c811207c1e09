package org.umaxpro.api.compare;

import java.util.List;
import java.util.Set;

/**
 * A table of text, so that a terminal and a page show the same figures.
 *
 * @param head the titles of the columns
 * @param rows the cells of each row
 * @param numeric the columns that hold numbers, from 0
 * @since 1.1
 */
public record Listing(List<String> head, List<List<String>> rows, Set<Integer> numeric) {
  /**
   * Copies the collections.
   *
   * @param head the titles of the columns
   * @param rows the cells of each row
   * @param numeric the columns that hold numbers, from 0
   */
  public Listing {
    head = List.copyOf(head);
    rows = rows.stream().<List<String>>map(List::copyOf).toList();
    numeric = Set.copyOf(numeric);
  }
}
