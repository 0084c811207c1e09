package org.umaxpro.model.formula.internal;

import java.util.List;

/**
 * A parsed part of an expression, with what it may be used for.
 *
 * @param start its first token
 * @param labels the categories of a categorical variable; otherwise none
 */
record Term(Type type, Node node, Token start, List<String> labels) {
  enum Type {
    NUMBER,
    CONDITION,
    CATEGORY,
    LABEL
  }

  static Term number(Node node, Token start) {
    return new Term(Type.NUMBER, node, start, List.of());
  }

  static Term constant(double value, Token start) {
    return number((variables, further) -> value, start);
  }

  static Term condition(Node node, Token start) {
    return new Term(Type.CONDITION, node, start, List.of());
  }

  /** A label has a value only once the variable that it is compared with is known. */
  static Term label(Token start) {
    return new Term(Type.LABEL, (variables, further) -> Double.NaN, start, List.of());
  }

  /** Refuses arithmetic on a category, whose index would make a plausible wrong number. */
  Node numeric(Source source) {
    return switch (type) {
      case NUMBER, CONDITION -> node;
      case CATEGORY ->
          throw source.error(
              start.offset(),
              start.describe()
                  + " is a category, not a number; compare it with a quoted label, as in if("
                  + start.text()
                  + " == \""
                  + labels.get(0)
                  + "\", 1, 2)");
      case LABEL ->
          throw source.error(
              start.offset(),
              "quoted text can only be compared with a categorical variable, by == or !=");
    };
  }
}
