package org.umaxpro.model.formula.internal;

import org.umaxpro.internal.literal.Spelling;

/**
 * A word of an expression.
 *
 * @param text for a symbol, its usual spelling; for a label, what stands between the quotes
 * @param offset where it starts in the expression
 */
record Token(Kind kind, String text, int offset) {
  enum Kind {
    NUMBER,
    NAME,
    LABEL,
    SYMBOL,
    END
  }

  boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  String describe() {
    return kind == Kind.END ? "the end" : Spelling.quote(text);
  }
}
