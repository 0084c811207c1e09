package org.umaxpro.model.formula.internal;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.model.formula.internal.Token.Kind;

/** Cuts an expression into tokens. */
final class Lexer {
  static final Set<String> WORD_OPERATORS = Set.of("and", "or", "not");

  private static final Pattern NUMBER =
      Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+−]?\\d++)?");
  private static final Pattern SYMBOL =
      Pattern.compile("\\*\\*|&&|\\|\\||[<>=!]=|[-+*/^(),<>!−–×·⋅÷≤≥≠]");
  private static final String OPENING_QUOTES = "\"'“‘";
  private static final String CLOSING_QUOTES = "\"'”’";

  private final Source source;
  private final String text;
  private int position;

  Lexer(Source source) {
    this.source = source;
    this.text = source.text();
  }

  Token next() {
    while (position < text.length() && isSpace(text.charAt(position))) {
      position++;
    }
    int start = position;
    if (start == text.length()) {
      return new Token(Kind.END, "", start);
    }
    int first = text.codePointAt(start);
    if (Names.starts(first)) {
      while (position < text.length() && Names.continues(text.codePointAt(position))) {
        position = text.offsetByCodePoints(position, 1);
      }
      String name = text.substring(start, position);
      return new Token(WORD_OPERATORS.contains(name) ? Kind.SYMBOL : Kind.NAME, name, start);
    }
    if (OPENING_QUOTES.indexOf(first) >= 0) {
      int end = text.indexOf(CLOSING_QUOTES.charAt(OPENING_QUOTES.indexOf(first)), start + 1);
      if (end < 0) {
        throw source.error(start, "this quote is never closed");
      }
      position = end + 1;
      return new Token(Kind.LABEL, text.substring(start + 1, end), start);
    }
    if (skip(NUMBER)) {
      return new Token(Kind.NUMBER, text.substring(start, position), start);
    }
    if (skip(SYMBOL)) {
      return new Token(Kind.SYMBOL, usualSpelling(text.substring(start, position)), start);
    }
    throw source.error(
        start, Spelling.quote(Character.toString(first)) + " has no meaning here" + hint(first));
  }

  private boolean skip(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    if (!matcher.lookingAt()) {
      return false;
    }
    position = matcher.end();
    return true;
  }

  private static boolean isSpace(char character) {
    return Character.isWhitespace(character) || Character.isSpaceChar(character);
  }

  private static String usualSpelling(String symbol) {
    return switch (symbol) {
      case "**" -> "^";
      case "&&" -> "and";
      case "||" -> "or";
      case "!" -> "not";
      case "−", "–" -> "-";
      case "×", "·", "⋅" -> "*";
      case "÷" -> "/";
      case "≤" -> "<=";
      case "≥" -> ">=";
      case "≠" -> "!=";
      default -> symbol;
    };
  }

  private static String hint(int character) {
    return switch (character) {
      case '=' -> "; compare with ==, <= or >=, and write a formula without 'name ='";
      case '%' -> "; write 5% as 0.05, and a remainder as mod(a, b)";
      case '[', ']', '{', '}' -> "; use round brackets";
      case '²', '³' -> "; write a power as x^2";
      case '√' -> "; write sqrt(x)";
      case '&' -> "; write 'and'";
      case '|' -> "; write 'or', or abs(x)";
      case '?', ':' -> "; write a choice as if(condition, a, b)";
      case ';' -> "; separate arguments with commas";
      case '°' -> "; angles are in radians, so write radians(30)";
      case '.' -> "; write functions and operators plainly, as in sqrt(x) and a*b";
      default -> "";
    };
  }
}
