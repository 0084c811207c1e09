package org.umaxpro.cli.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.umaxpro.api.Provider;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.InputModelFactory;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.model.Expression;
import org.umaxpro.api.model.ExpressionLanguage;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.api.study.Study;
import org.umaxpro.api.table.Table;
import org.umaxpro.internal.literal.Spelling;

/** The condition of {@code --where}. A point for which it cannot be computed is outside. */
final class Condition {
  private static final double[] NONE = {};

  private final String text;
  private final Host host;

  Condition(String text, Host host) {
    this.text = text;
    this.host = host;
  }

  /** Tests a study's physical inputs. Its constants may be named too. */
  Predicate<double[]> onVariables(Study study) {
    ModelContext context =
        ModelContext.of(study.inputs().variables()).withConstants(study.description().constants());
    Expression expression = compile(context, List.of());
    return physical -> expression.evaluate(physical, NONE) == 1;
  }

  /** Tests a unit point, whose coordinates are x1, x2 and so on. */
  Predicate<double[]> onCoordinates(int dimension) {
    Expression expression =
        compile(ModelContext.of(List.of()), CandidateTable.plainNames(dimension));
    return point -> expression.evaluate(NONE, point) == 1;
  }

  /** Tests a table's rows. A column of text is a categorical variable, to compare with a label. */
  IntPredicate onRows(Table table) {
    List<String> names = CandidateTable.names(table);
    List<String> words = List.of(text.split("[^\\p{L}\\p{N}_]+", -1));
    int[] labelled =
        IntStream.range(0, names.size())
            .filter(
                c ->
                    !names.get(c).isEmpty()
                        && words.contains(names.get(c))
                        && !CandidateTable.isNumeric(table, c))
            .toArray();
    List<Variable> categories = IntStream.of(labelled).mapToObj(c -> categories(table, c)).toList();
    List<String> numeric = new ArrayList<>(names);
    categories.forEach(variable -> numeric.remove(variable.name()));
    Expression expression = compile(ModelContext.of(categories), numeric);
    int[] read =
        numeric.stream()
            .mapToInt(name -> expression.names().contains(name) ? names.indexOf(name) : -1)
            .toArray();
    return row -> {
      double[] levels = new double[labelled.length];
      Arrays.setAll(
          levels,
          v ->
              table.isMissing(row, labelled[v])
                  ? Double.NaN
                  : table.value(row, labelled[v], categories.get(v)));
      double[] numbers = new double[read.length];
      Arrays.setAll(numbers, k -> read[k] < 0 ? Double.NaN : table.numberOrNaN(row, read[k]));
      return expression.evaluate(levels, numbers) == 1;
    };
  }

  private Variable categories(Table table, int column) {
    List<String> labels =
        IntStream.range(0, table.rowCount())
            .filter(row -> !table.isMissing(row, column))
            .mapToObj(row -> table.text(row, column))
            .distinct()
            .toList();
    String name = CandidateTable.names(table).get(column);
    MarginalFamily family =
        Provider.select("distribution", "categorical", host.all(MarginalFamily.class));
    return host.service(InputModelFactory.class)
        .variable(name, family, Setting.of(Map.of("values", labels)).named(name));
  }

  private Expression compile(ModelContext context, List<String> columns) {
    Setting option = Setting.of(text).named("--where");
    Expression expression =
        option.blame(() -> host.service(ExpressionLanguage.class).compile(text, context, columns));
    if (!expression.isCondition()) {
      throw option.error(
          Spelling.quote(text) + " is a number, not a condition; compare it, as in 'x1 + x2 < 1'");
    }
    return expression;
  }
}
