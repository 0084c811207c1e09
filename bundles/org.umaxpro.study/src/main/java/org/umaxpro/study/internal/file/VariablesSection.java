package org.umaxpro.study.internal.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.study.internal.definition.Names;
import org.umaxpro.study.internal.definition.Providers;
import org.umaxpro.study.internal.definition.StudyLimits;

/** Reads {@code variables}. */
final class VariablesSection {
  private final List<Variable> variables;
  private final Setting selfContained;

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
    this.variables = read(section, names, providers, monitor);
    this.selfContained = section;
  }

  List<Variable> variables() {
    return variables;
  }

  /** Returns the section with the values of its data files written out, to be stored. */
  Setting selfContained() {
    return selfContained;
  }

  static List<Variable> read(Setting section, Names names, Providers providers, Monitor monitor) {
    Map<String, Setting> entries = section.asMap();
    if (entries.isEmpty()) {
      throw section.error(
          "there are none; add one, such as 'E: {distribution: normal, mean: 210, std: 10}'");
    }
    if (entries.size() > StudyLimits.MAX_VARIABLES) {
      throw section.error(
          "there are " + entries.size() + ", but the limit is " + StudyLimits.MAX_VARIABLES);
    }
    List<Variable> variables = new ArrayList<>();
    entries.forEach(
        (name, entry) -> {
          names.claimSymbol(name, "variable", entry, providers.expressions());
          Variable variable = Variable.of(name, marginal(entry, providers));
          warnOfLargeCov(entry, monitor);
          entry.asMap().values().forEach(value -> warnOfThousands(value, monitor));
          variables.add(variable.withUnit(StudyFile.textOf(entry, "unit").orElse("")));
        });
    return List.copyOf(variables);
  }

  private static Marginal marginal(Setting entry, Providers providers) {
    if (!entry.isMapping()) {
      throw entry.error(
          "expected a distribution, such as {distribution: normal, mean: 210, std: 10}, but found "
              + entry
              + ". A fixed value belongs under 'constants'");
    }
    MarginalFamily family =
        Providers.named(
            StudyFile.selector(entry, "distribution"), "distribution", providers.families());
    Marginal marginal =
        entry.blame(
            () ->
                family.create(
                    entry.alsoAllowing("distribution", "unit", "description", "truncate")));
    return entry
        .find("truncate")
        .map(bounds -> truncate(marginal, bounds, providers))
        .orElse(marginal);
  }

  private static Marginal truncate(Marginal marginal, Setting bounds, Providers providers) {
    if (bounds.allowOnly("min", "max").asMap().isEmpty()) {
      throw bounds.error("give min, max or both");
    }
    double min = bounds.find("min").map(Setting::asNumber).orElse(Double.NEGATIVE_INFINITY);
    double max = bounds.find("max").map(Setting::asNumber).orElse(Double.POSITIVE_INFINITY);
    return bounds.blame(() -> providers.inputs().truncate(marginal, min, max));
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

  private static void warnOfLargeCov(Setting entry, Monitor monitor) {
    Optional<Setting> cov = entry.find("cov");
    if (cov.isPresent() && cov.get().toPlain() instanceof Number value && value.doubleValue() > 1) {
      String percent = Figures.of(100 * value.doubleValue()) + "%";
      String written = cov.get().asText();
      StudyFile.warn(
          monitor,
          cov.get(),
          written
              + " means "
              + percent
              + ". Write "
              + written
              + "% if you meant that, or "
              + percent
              + " to confirm it");
    }
  }
}
