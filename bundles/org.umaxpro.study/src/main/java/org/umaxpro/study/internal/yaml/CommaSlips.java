package org.umaxpro.study.internal.yaml;

import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.internal.literal.Spelling;

/**
 * Inside brackets or braces, a comma ends a value: {@code {mean: 1,5}} is valid YAML for a mean of
 * 1. One instance watches one list or mapping for such slips.
 */
final class CommaSlips {
  private static final String USE_A_POINT =
      "write numbers with a decimal point and no thousands separator";
  private static final Pattern BEFORE_COMMA = Pattern.compile("[-+]?\\d[\\d.]*");
  private static final Pattern AFTER_COMMA = Pattern.compile("\\d[\\d.]*([eE][-+]?\\d+)? ?%?");

  private final Source source;
  private @Nullable Event previous;
  private @Nullable InvalidInputException tightComma;
  private boolean spacedComma;

  CommaSlips(Source source) {
    this.source = source;
  }

  void checkEntry(ScalarEvent key, Event value) {
    boolean valueless =
        value instanceof ScalarEvent scalar && scalar.isPlain() && scalar.getValue().isEmpty();
    if (valueless && index(value.getStartMark()) <= index(key.getEndMark())) {
      throw source.error(key, describeLoneKey(key));
    }
    previous = value;
  }

  private String describeLoneKey(ScalarEvent key) {
    String text = key.getValue();
    if (splitNumber(key).isPresent()) {
      return "the comma splits "
          + Spelling.quote(splitNumber(key).orElseThrow())
          + " in two; "
          + USE_A_POINT;
    }
    return Spelling.quote(text)
        + " has no value. Inside braces, write 'key: value' with a space after the colon,"
        + " and put text that holds a comma in quotes";
  }

  /** [5,50,95] and [5, 50, 95] are clear, but [2,5, 97,5] and [1,000] are not. */
  void checkListItem(Event item) {
    if (previous != null) {
      boolean tight = index(item.getStartMark()) == index(previous.getEndMark()) + 1;
      spacedComma |= !tight;
      Optional<String> number = tight ? splitNumber(item) : Optional.empty();
      if (number.isPresent() && tightComma == null) {
        tightComma =
            source.error(
                item,
                Spelling.quote(number.get())
                    + " could be one number or two; "
                    + USE_A_POINT
                    + ", and a space after each comma");
      }
      boolean leadingZero = number.filter(text -> text.matches(".*,0\\d.*")).isPresent();
      if (tightComma != null && (spacedComma || leadingZero)) {
        throw tightComma;
      }
    }
    previous = item;
  }

  private Optional<String> splitNumber(Event event) {
    return previous instanceof ScalarEvent first
            && event instanceof ScalarEvent second
            && first.isPlain()
            && second.isPlain()
            && BEFORE_COMMA.matcher(first.getValue()).matches()
            && AFTER_COMMA.matcher(second.getValue()).matches()
        ? Optional.of(first.getValue() + "," + second.getValue())
        : Optional.empty();
  }

  private static int index(Optional<Mark> mark) {
    return mark.map(Mark::getIndex).orElse(0);
  }
}
