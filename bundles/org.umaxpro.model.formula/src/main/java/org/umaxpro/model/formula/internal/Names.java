package org.umaxpro.model.formula.internal;

import java.text.Normalizer;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.internal.literal.Spelling;

/** What a name may consist of. */
final class Names {
  static final int LONGEST = 200;

  private Names() {}

  static boolean starts(int character) {
    return Character.isLetter(character) || character == '_';
  }

  static boolean continues(int character) {
    boolean subscriptDigit = character >= '₀' && character <= '₉';
    return starts(character)
        || Character.isDigit(character)
        || subscriptDigit
        || Character.getType(character) == Character.NON_SPACING_MARK
        || Character.getType(character) == Character.COMBINING_SPACING_MARK;
  }

  static void check(String name) {
    if (name.isEmpty()
        || name.length() > LONGEST
        || !starts(name.codePointAt(0))
        || !name.codePoints().allMatch(Names::continues)) {
      throw new InvalidInputException(
          Spelling.quote(name)
              + " cannot be a name: use up to "
              + LONGEST
              + " letters, digits and underscores, and start with a letter, as in E_1 or σ_y");
    }
    if (Lexer.WORD_OPERATORS.contains(name)) {
      throw new InvalidInputException(
          Spelling.quote(name) + " cannot be a name, as it is an operator; choose another");
    }
  }

  /** Makes spellings that look alike equal, such as the micro sign and the Greek mu. */
  static String appearance(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC);
  }
}
