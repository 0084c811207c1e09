package org.umaxpro.model.formula.internal;

import java.util.List;

/**
 * A parsed part of an expression, with what it may be used for.
 *
 * @param start its first token
 * @param labels the categories of a categorical variable; otherwise none
 */
record Term(Type type, Node node, Token start, List<String> labels, Form form) {
  enum Type {
    NUMBER,
    CONDITION,
    CATEGORY,
    LABEL
  }

  static Term number(Node node, Token start, Form form) {
    return new Term(Type.NUMBER, node, start, List.of(), form);
  }

  static Term constant(double value, Token start) {
    return number((variables, further) -> value, start, Form.constant(start.text(), value));
  }

  static Term condition(Node node, Token start, Form form) {
    return new Term(Type.CONDITION, node, start, List.of(), form);
  }

  /** A label has a value only once the variable that it is compared with is known. */
  static Term label(Token start, double value) {
    Form form = Form.constant('"' + start.text() + '"', value);
    return new Term(Type.LABEL, (variables, further) -> value, start, List.of(), form);
  }

  /** Returns the value of a constant term. */
  double value() {
    return node.evaluate(new double[0], new double[0]);
  }

  /** Returns 1 or -1 if its value always has that sign; otherwise 0. */
  int sign() {
    return form.isConstant() ? (int) Math.signum(value()) : form.sign();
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
