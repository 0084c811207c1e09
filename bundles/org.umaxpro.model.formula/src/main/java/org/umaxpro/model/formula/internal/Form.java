package org.umaxpro.model.formula.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How a term was written, from which the modes of a failure condition are read.
 *
 * @param operators those between the operands; or one sign, "not" or function before them
 * @param further the indices of the further names that it reads
 * @param sign 1 or -1 if its value always has that sign; otherwise 0
 */
record Form(
    String text,
    List<String> operators,
    List<Term> operands,
    Set<Integer> further,
    boolean isConstant,
    int sign) {
  static Form constant(String text, double value) {
    return new Form(text, List.of(), List.of(), Set.of(), true, (int) Math.signum(value));
  }

  static Form variable(String name, boolean positive) {
    return new Form(name, List.of(), List.of(), Set.of(), false, positive ? 1 : 0);
  }

  static Form further(String name, int index) {
    return new Form(name, List.of(), List.of(), Set.of(index), false, 0);
  }

  static Form of(String text, List<String> operators, List<Term> operands) {
    List<Form> forms = operands.stream().map(Term::form).toList();
    boolean keepsPositive = Set.of("+", "*", "/", "^", "sqrt").containsAll(operators);
    return new Form(
        text,
        operators,
        operands,
        forms.stream().flatMap(form -> form.further.stream()).collect(Collectors.toSet()),
        forms.stream().allMatch(Form::isConstant),
        keepsPositive && forms.stream().allMatch(form -> form.sign > 0) ? 1 : 0);
  }

  /** Returns its first operator; empty for a name or a number. */
  String operator() {
    return operators.isEmpty() ? "" : operators.get(0);
  }
}
