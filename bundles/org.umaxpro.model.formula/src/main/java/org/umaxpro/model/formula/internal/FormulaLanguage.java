package org.umaxpro.model.formula.internal;

import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.model.Expression;
import org.umaxpro.api.model.ExpressionLanguage;
import org.umaxpro.api.model.ModelContext;

/** Compiles the expressions of formulas, placeholders and failure conditions. */
@Component
public final class FormulaLanguage implements ExpressionLanguage {
  static final int LONGEST = 100_000;

  private record Compiled(Node node, Set<String> names, boolean isCondition) implements Expression {
    @Override
    public double evaluate(double[] variables, double[] further) {
      return node.evaluate(variables, further);
    }
  }

  @Override
  public Expression compile(String text, ModelContext context, List<String> furtherNames) {
    if (text.length() > LONGEST) {
      throw new InvalidInputException(
          "the expression has "
              + text.length()
              + " characters, but the limit is "
              + LONGEST
              + "; split it into several responses");
    }
    var source = new Source(text);
    var scope = new Scope(context, furtherNames);
    Term whole = new Parser(source, scope).parse();
    Slips.warn(text, scope, context.monitor());
    return new Compiled(whole.numeric(source), scope.used(), whole.type() == Term.Type.CONDITION);
  }

  @Override
  public void checkName(String name) {
    Names.check(name);
  }
}
