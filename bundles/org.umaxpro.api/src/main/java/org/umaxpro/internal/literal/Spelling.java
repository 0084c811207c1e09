package org.umaxpro.internal.literal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Matches what a user typed against the names that are valid. */
public final class Spelling {
  private static final int LONGEST_QUOTE = 80;
  private static final Pattern SEPARATORS = Pattern.compile("[-_ ]");

  private Spelling() {}

  /**
   * {@return the name that equals the text, or else differs only in case and separators}
   *
   * @param typed the user's text
   * @param names the valid names
   */
  public static Optional<String> match(String typed, Collection<String> names) {
    return names.contains(typed)
        ? Optional.of(typed)
        : names.stream().filter(name -> fold(name).equals(fold(typed))).findFirst();
  }

  /**
   * {@return " Did you mean 'x'?" for the nearest name, or nothing if none is near}
   *
   * @param typed the user's text
   * @param names the valid names
   */
  public static String suggest(String typed, Collection<String> names) {
    if (typed.length() > LONGEST_QUOTE) {
      return "";
    }
    String folded = fold(typed);
    return names.stream()
        .filter(name -> isNear(folded, fold(name)))
        .min(Comparator.comparingInt(name -> distance(folded, fold(name))))
        .map(name -> " Did you mean '" + name + "'?")
        .orElse("");
  }

  /**
   * {@return whether one letter is wrong, missing or extra, or two neighbours are swapped}
   *
   * @param typed the user's text
   * @param name a valid name
   */
  public static boolean isOneSlipFrom(String typed, String name) {
    return Math.abs(typed.length() - name.length()) <= 1 && distance(typed, name) == 1;
  }

  /**
   * {@return text in quotes for a message, shortened if it is long}
   *
   * @param text the user's text
   */
  public static String quote(String text) {
    return "'"
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + "'";
  }

  private static boolean isNear(String typed, String name) {
    int shorter = Math.min(typed.length(), name.length());
    return distance(typed, name) <= Math.max(typed.length(), name.length()) / 2
        || (shorter >= 3 && (typed.startsWith(name) || name.startsWith(typed)));
  }

  /**
   * {@return a name in lower case, without separators}
   *
   * @param name any name
   */
  public static String fold(String name) {
    return SEPARATORS.matcher(name.strip().toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** Edit distance in which swapping two neighbours counts once. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
