package org.umaxpro.study.internal.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.table.Table;
import org.umaxpro.api.table.Tables;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.study.internal.definition.Settings;

/** Reads {@code correlations}: pairs, groups that share a coefficient, and whole matrices. */
final class CorrelationsSection {
  /** A larger matrix would not fit into the stored copy of the study. */
  private static final int MAX_FILE_VARIABLES = 700;

  private static final List<String> KINDS =
      Stream.of(Correlation.Kind.values())
          .map(kind -> kind.name().toLowerCase(Locale.ROOT))
          .toList();

  private final List<String> variables;
  private final Path base;
  private final Tables tables;
  private final Monitor monitor;
  private final List<Object> entries = new ArrayList<>();

  CorrelationsSection(List<Variable> variables, Path base, Tables tables, Monitor monitor) {
    this.tables = tables;
    this.variables = variables.stream().map(Variable::name).toList();
    this.base = base;
    this.monitor = monitor;
  }

  List<Correlation> read(Setting section) throws IOException {
    Map<List<String>, Correlation> pairs = new LinkedHashMap<>();
    for (Setting entry : section.isMapping() ? List.of(section) : section.asList()) {
      for (Correlation pair : entry(entry)) {
        Correlation earlier =
            pairs.put(Stream.of(pair.first(), pair.second()).sorted().toList(), pair);
        if (earlier != null) {
          throw entry.error(
              pair.first()
                  + " and "
                  + pair.second()
                  + " are already correlated ("
                  + earlier.location().orElseThrow()
                  + "); keep one of the two");
        }
      }
    }
    return List.copyOf(pairs.values());
  }

  private List<Correlation> entry(Setting entry) throws IOException {
    entry.allowOnly(Stream.concat(Stream.of("between"), KINDS.stream()).toArray(String[]::new));
    List<String> given = KINDS.stream().filter(entry::has).toList();
    if (given.size() != 1) {
      throw entry.error(
          "give exactly one of "
              + String.join(", ", KINDS)
              + ", as in {between: [M, P], pearson: 0.5}");
    }
    Correlation.Kind kind = Setting.of(given.get(0)).asChoice(Correlation.Kind.class);
    Setting value = entry.get(given.get(0));
    Optional<List<String>> between = entry.find("between").map(this::names);
    if (value.toPlain() instanceof String text && text.codePoints().anyMatch(Character::isLetter)) {
      Table table = tables.read(Settings.path(base, value), monitor);
      if (table.columnCount() > MAX_FILE_VARIABLES) {
        throw value.error(
            "the matrix has "
                + table.columnCount()
                + " columns, but the limit is "
                + MAX_FILE_VARIABLES);
      }
      var matrix = CorrelationMatrix.from(table, between.orElse(variables), between.isPresent());
      List<Correlation> pairs = matrix.pairs(kind);
      entries.add(Tree.of("between", matrix.names(), given.get(0), matrix.lowerTriangle()));
      return pairs;
    }
    entries.add(entry);
    if (value.isList()) {
      return CorrelationMatrix.inline(value, between.orElse(variables)).pairs(kind);
    }
    return CorrelationMatrix.constant(
            names(entry.get("between")), value.asFraction(), value.location().orElseThrow())
        .pairs(kind);
  }

  private List<String> names(Setting between) {
    List<String> names = between.asList().stream().map(Setting::asText).toList();
    for (String name : names) {
      if (!variables.contains(name)) {
        throw between.error(
            "there is no variable "
                + Spelling.quote(name)
                + "."
                + Spelling.suggest(name, variables)
                + " Names are case-sensitive");
      }
    }
    if (names.size() < 2 || Set.copyOf(names).size() < names.size()) {
      throw between.error("this is " + names + ", but must name two or more different variables");
    }
    return names;
  }

  /** Returns the entries that were read, with the matrices of files written out. */
  Setting selfContained() {
    return Setting.of(entries);
  }
}
