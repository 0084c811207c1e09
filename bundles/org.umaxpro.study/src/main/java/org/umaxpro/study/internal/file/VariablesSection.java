package org.umaxpro.study.internal.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.study.internal.definition.Names;
import org.umaxpro.study.internal.definition.Providers;
import org.umaxpro.study.internal.definition.StudyLimits;

/** Reads {@code variables}. */
final class VariablesSection {
  /** Bare numbers with a sign between them: a range, or an exponent as Nastran writes it. */
  private static final Pattern NO_FORMULA = Pattern.compile("[-+]?[\\d.]+\\s*[-+]\\s*[\\d.]+");

  private final List<Variable> variables = new ArrayList<>();
  private final Map<String, Setting> selfContained = new LinkedHashMap<>();
  private final ModelContext constants;
  private final MeasuredValues measured;
  private final Providers providers;
  private final Monitor monitor;

  /**
   * Reads the section.
   *
   * @param constants those that parameters may refer to
   * @param base the folder that the paths of data files start from
   */
  VariablesSection(
      Setting section,
      Names names,
      Map<String, Double> constants,
      Path base,
      Providers providers,
      Monitor monitor) {
    this.constants = ModelContext.of(List.of()).withConstants(constants);
    this.measured = new MeasuredValues(base, providers.tables(), monitor);
    this.providers = providers;
    this.monitor = monitor;
    Map<String, Setting> entries = section.withFormulas(this::evaluate).asMap();
    if (entries.isEmpty()) {
      throw section.error(
          "there are none; add one, such as 'E: {distribution: normal, mean: 210, std: 10}'");
    }
    if (entries.size() > StudyLimits.MAX_VARIABLES) {
      throw section.error(
          "there are " + entries.size() + ", but the limit is " + StudyLimits.MAX_VARIABLES);
    }
    entries.forEach(
        (name, entry) -> {
          names.claimSymbol(name, "variable", entry, providers.expressions());
          add(name, entry);
        });
  }

  List<Variable> variables() {
    return List.copyOf(variables);
  }

  /** Returns the section with the values of its data files written out, to be stored. */
  Setting selfContained() {
    return Setting.of(selfContained);
  }

  private void add(String name, Setting entry) {
    if (!entry.isMapping()) {
      throw entry.error(
          "expected a distribution, such as {distribution: normal, mean: 210, std: 10}, but found "
              + entry
              + ". A fixed value belongs under 'constants'");
    }
    MarginalFamily family =
        Providers.named(
            StudyFile.selector(entry, "distribution"), "distribution", providers.families());
    Setting complete = entry;
    for (String key : family.measurementKeys()) {
      if (entry.has(key)) {
        String unit = StudyFile.textOf(entry, "unit").orElse("");
        complete = complete.with(key, measured.read(entry.get(key), name, unit));
      }
    }
    Variable variable = providers.inputs().variable(name, family, complete);
    variables.add(variable);
    selfContained.put(name, complete);
    // Judging a fit takes time, and a stored study is opened with nobody listening.
    if (!monitor.equals(Monitor.NONE)) {
      warnOfDoubts(entry, variable);
    }
  }

  private double evaluate(String formula) {
    if (NO_FORMULA.matcher(formula.strip()).matches()) {
      throw new InvalidInputException(
          "It could be a range or an exponent; write one number, or put the sum in brackets");
    }
    try {
      return providers
          .expressions()
          .compile(formula, constants, List.of())
          .evaluate(new double[0], new double[0]);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          "A formula may stand here, of constants but not of variables: " + e.getMessage());
    }
  }

  private void warnOfDoubts(Setting entry, Variable variable) {
    entry.find("cov").ifPresent(this::warnOfLargeCov);
    entry.find("weights").filter(Setting::isList).ifPresent(this::warnOfShares);
    for (Setting value : entry.asMap().values()) {
      (value.isMapping() ? value.asMap().values() : List.of(value))
          .forEach(number -> warnOfThousands(number, monitor));
    }
    variable.marginal().measurements().stream()
        .flatMap(data -> data.caveats().stream())
        .forEach(caveat -> StudyFile.warn(monitor, entry, caveat));
  }

  /** Weights are relative, but fractions that miss 1 by more than their rounding are a slip. */
  private void warnOfShares(Setting weights) {
    var shares = weights.asList().stream().mapToDouble(Setting::asFraction).summaryStatistics();
    if (shares.getMax() < 1 && Math.abs(shares.getSum() - 1) > 0.02) {
      StudyFile.warn(
          monitor,
          weights,
          "these add up to " + Figures.of(shares.getSum()) + ", and are scaled to add up to 1");
    }
  }

  /** Much of Europe writes thirty thousand as 30.000. */
  static void warnOfThousands(Setting value, Monitor monitor) {
    if (value.toPlain() instanceof Number && value.asText().matches("-?[1-9]\\d{0,2}\\.000")) {
      String whole = value.asText().replace(".000", "");
      StudyFile.warn(
          monitor,
          value,
          value.asText()
              + " is read as "
              + whole
              + ". Write "
              + whole
              + "000 if you meant thousands, or "
              + whole
              + " to confirm it");
    }
  }

  private void warnOfLargeCov(Setting cov) {
    String written = cov.asText().strip();
    if (!written.endsWith("%") && cov.asFraction() > 1) {
      String value = cov.toPlain() instanceof Number ? written : Figures.of(cov.asFraction());
      String percent = Figures.of(100 * cov.asFraction()) + "%";
      StudyFile.warn(
          monitor,
          cov,
          value
              + " means "
              + percent
              + ". Write "
              + value
              + "% if you meant that, or "
              + percent
              + " to confirm it");
    }
  }
}
