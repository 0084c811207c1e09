package org.umaxpro.model.solver.internal.calculix;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.internal.literal.Literals;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.model.solver.internal.template.NumberFormat;
import org.umaxpro.model.solver.internal.template.NumberStyle;
import org.umaxpro.model.solver.internal.template.Placeholders;
import org.umaxpro.model.solver.internal.template.Template;

/** Keeps ccx from misreading a number, which it does without a word. */
final class DeckNumbers {
  private static final int LONGEST = 20;
  private static final NumberFormat REAL = NumberFormat.parse("%.12E");

  /** Whole numbers are written as such, since fields for integers accept nothing else. */
  static final NumberStyle STYLE =
      new NumberStyle(
          value -> NumberFormat.isWhole(value, 1e9) ? NumberFormat.plain(value) : REAL.write(value),
          LONGEST);

  private static final char MARK = '\0';
  private static final Pattern NEGATED =
      Pattern.compile("(?<=^|[,=])([ \\t]*+)([-+])[ \\t]*+" + Template.PLACEHOLDER.pattern());
  private static final Pattern SPLIT_POISSON = Pattern.compile("[^,]+,0,\\d+,?");

  private static final Pattern SPLIT_NUMBER = Pattern.compile("\\s*\\d+,\\d+[eEdD]-\\d+,?\\s*");

  private DeckNumbers() {}

  /** Moves a sign into its placeholder, since ccx reads --2 as zero, and refuses other company. */
  static String guardPlaceholders(String line, Location at) {
    String guarded = NEGATED.matcher(line).replaceAll(m -> Matcher.quoteReplacement(signed(m)));
    for (String field : masked(guarded).split("[,=]", -1)) {
      boolean isName =
          !field.isEmpty() && (Character.isLetter(field.charAt(0)) || field.charAt(0) == '_');
      if (field.indexOf(MARK) >= 0
          && field.length() > 1
          && !isName
          && !field.matches(".*_.*|.*\\.inp")) {
        throw new InvalidInputException(
            at,
            "in "
                + Spelling.quote(line.strip())
                + ", a placeholder shares its field with other text, which CalculiX would misread;"
                + " put all the arithmetic inside the braces, as in {{1000*E}}");
      }
    }
    return guarded;
  }

  /** Makes sure that a line's first field is written with a decimal point. */
  static String withPoint(String line, Placeholders placeholders) {
    Matcher first = Template.PLACEHOLDER.matcher(line.stripLeading());
    if (!first.lookingAt()) {
      return line.replaceFirst("^(\\s*[-+]?\\d+)(?=\\s*(?:[,eEdD]|$))", "$1.");
    }
    String content = first.group(1);
    int colon = Placeholders.formatColon(content);
    String real = "{{" + (colon < 0 ? content : content.substring(0, colon)) + ":%.12E}}";
    boolean hasPoint = colon >= 0 && content.strip().matches("(?!.*\\.0+[eEfF]$).*[eEfF]");
    boolean isLabel = placeholders.atMedians(real).isEmpty();
    return hasPoint || isLabel ? line : real + line.stripLeading().substring(first.end());
  }

  /** Checks the numbers that the user typed on a data line. */
  static void check(String line, Card card, Location at, Monitor monitor) {
    String plain = masked(line);
    String[] fields = plain.split(",", -1);
    for (String field : fields) {
      if (field.length() > LONGEST && isMisread(field)) {
        throw new InvalidInputException(
            at,
            "CalculiX reads only the first "
                + LONGEST
                + " characters of "
                + Spelling.quote(field)
                + ", which make another number; write it with fewer digits");
      }
    }
    int most = mostFields(card, fields);
    if (fields.length > most && !fields[most].isEmpty()) {
      throw new InvalidInputException(
          at,
          Spelling.quote(line.strip())
              + " has more fields than *"
              + card.keyword()
              + " takes, and CalculiX would drop the rest;"
              + " write the number with a decimal point");
    }
    if (card.is("DENSITY") && SPLIT_NUMBER.matcher(line).matches()) {
      monitor.warning(
          at
              + ": CalculiX reads "
              + Spelling.quote(line.strip())
              + " as a density and a temperature; is that comma meant as a point?");
    }
    if (card.is("ELASTIC")
        && card.parameters().isEmpty()
        && SPLIT_POISSON.matcher(plain).matches()) {
      monitor.warning(
          at
              + ": CalculiX reads "
              + Spelling.quote(line.strip())
              + " as a Poisson's ratio of 0 and a temperature; is that comma meant as a point?");
    }
  }

  private static int mostFields(Card card, String[] fields) {
    boolean pressure =
        (card.is("DLOAD") || card.is("DSLOAD"))
            && fields.length > 1
            && fields[1].matches("[Pp]\\d?");
    if (card.is("CLOAD") || pressure) {
      return 3;
    }
    return card.is("SOLIDSECTION") ? 1 : fields.length;
  }

  private static boolean isMisread(String field) {
    Optional<BigDecimal> whole = Literals.decimal(field.replace('D', 'E').replace('d', 'e'));
    if (whole.isEmpty()) {
      return false;
    }
    double meant = whole.get().doubleValue();
    return Literals.decimal(field.substring(0, LONGEST))
        .map(read -> Math.abs(read.doubleValue() - meant) > 1e-6 * Math.abs(meant))
        .orElse(true);
  }

  private static String signed(MatchResult match) {
    String content = match.group(3);
    int colon = Placeholders.formatColon(content);
    int end = colon < 0 ? content.length() : colon;
    return match.group(1)
        + "{{"
        + match.group(2)
        + "("
        + content.substring(0, end)
        + ")"
        + content.substring(end)
        + "}}";
  }

  /** Returns the line without blanks, and with a mark for each placeholder. */
  private static String masked(String line) {
    return Card.withoutBlanks(
        line.contains("{{")
            ? Template.PLACEHOLDER.matcher(line).replaceAll(String.valueOf(MARK))
            : line);
  }
}
