package org.umaxpro.cli.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.Expression;
import org.umaxpro.api.model.ExpressionLanguage;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.api.study.Study;
import org.umaxpro.internal.literal.Spelling;

/** The condition of {@code --where}. A point for which it cannot be computed is outside. */
final class Condition {
  private static final double[] NONE = {};

  private final Expression expression;

  private Condition(Expression expression) {
    this.expression = expression;
  }

  /** Compiles a condition on a study's variables and constants, or else on named columns. */
  static Condition of(
      String text, ExpressionLanguage language, @Nullable Study study, List<String> columns) {
    ModelContext context =
        study == null
            ? ModelContext.of(List.of())
            : ModelContext.of(study.inputs().variables())
                .withConstants(study.description().constants());
    Setting option = Setting.of(text).named("--where");
    Expression expression =
        option.blame(() -> language.compile(text, context, study == null ? columns : List.of()));
    if (!expression.isCondition()) {
      throw option.error(
          Spelling.quote(text) + " is a number, not a condition; compare it, as in 'x1 + x2 < 1'");
    }
    return new Condition(expression);
  }

  boolean reads(String name) {
    return expression.names().contains(name);
  }

  boolean holdsForVariables(double[] physical) {
    return expression.evaluate(physical, NONE) == 1;
  }

  boolean holdsForColumns(double[] values) {
    return expression.evaluate(NONE, values) == 1;
  }
}
