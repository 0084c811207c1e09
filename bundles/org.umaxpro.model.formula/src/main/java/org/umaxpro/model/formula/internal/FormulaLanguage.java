package org.umaxpro.model.formula.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.model.Expression;
import org.umaxpro.api.model.ExpressionLanguage;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.internal.literal.Spelling;

/** Compiles the expressions of formulas, placeholders and failure conditions. */
@Component
public final class FormulaLanguage implements ExpressionLanguage {
  static final int LONGEST = 100_000;

  private record Compiled(Node node, Term term, Set<String> names) implements Expression {
    @Override
    public double evaluate(double[] variables, double[] further) {
      return node.evaluate(variables, further);
    }

    @Override
    public boolean isCondition() {
      return term.type() == Term.Type.CONDITION;
    }

    @Override
    public LimitState limitState(Map<String, Expression> definitions) {
      if (!isCondition()) {
        throw new InvalidInputException(
            Spelling.quote(term.form().text())
                + " is a number, not a condition; write a comparison, such as 'g < 0'");
      }
      Map<String, Term> terms = new HashMap<>();
      definitions.forEach(
          (name, definition) -> {
            if (definition instanceof Compiled compiled) {
              terms.put(name, compiled.term);
            }
          });
      return new Modes(terms).of(term, false);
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
    return new Compiled(whole.numeric(source), whole, scope.used());
  }

  @Override
  public void checkName(String name) {
    Names.check(name);
  }
}
