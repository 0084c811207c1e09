package org.umaxpro.model.formula.internal;

import org.umaxpro.api.InvalidInputException;

/** The text of an expression, which can point at a mistake in itself. */
record Source(String text) {
  private static final int SHOWN_EACH_SIDE = 50;

  InvalidInputException error(int offset, String problem) {
    int from = Math.max(0, offset - SHOWN_EACH_SIDE);
    int to = Math.min(text.length(), offset + SHOWN_EACH_SIDE);
    String before = (from > 0 ? "..." : "") + text.substring(from, offset);
    String after = text.substring(offset, to) + (to < text.length() ? "..." : "");
    return new InvalidInputException(
        "column "
            + (text.codePointCount(0, offset) + 1)
            + ": "
            + problem
            + "\n    "
            + (before + after).replaceAll("\\p{Cntrl}", " ")
            + "\n    "
            + " ".repeat(before.codePointCount(0, before.length()))
            + "^");
  }
}
