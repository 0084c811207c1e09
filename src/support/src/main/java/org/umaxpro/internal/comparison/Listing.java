package org.umaxpro.internal.comparison;

import java.util.List;
import java.util.Set;

/**
 * A table of text.
 *
 * @param numeric the columns that hold numbers, from 0
 */
public record Listing(List<String> head, List<List<String>> rows, Set<Integer> numeric) {}
