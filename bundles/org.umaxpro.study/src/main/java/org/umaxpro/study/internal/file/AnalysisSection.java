package org.umaxpro.study.internal.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.model.Expression;
import org.umaxpro.api.model.ExpressionLanguage;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.internal.text.Figures;

/** Reads {@code analysis}. Failure conditions are compiled later, once the responses are known. */
public final class AnalysisSection {
  private static final int MAX_ENTRIES = 200;

  private final Analysis withoutFailures;
  private final Map<String, Setting> failures;
  private final ModelContext context;
  private final ExpressionLanguage language;

  /** Reads the section. */
  public AnalysisSection(
      Setting section, ModelContext context, ExpressionLanguage language, Monitor monitor) {
    section.allowOnly("percentiles", "failure", "surrogate");
    Analysis analysis =
        Analysis.defaults()
            .withSurrogate(section.find("surrogate").map(Setting::asBoolean).orElse(false));
    this.withoutFailures =
        section
            .find("percentiles")
            .map(list -> list.blame(() -> analysis.withPercentiles(percentiles(list, monitor))))
            .orElse(analysis);
    this.failures = section.find("failure").map(AnalysisSection::readConditions).orElse(Map.of());
    this.context = context;
    this.language = language;
  }

  /** Returns the analysis but for its failure conditions. */
  public Analysis withoutFailures() {
    return withoutFailures;
  }

  /** Returns the failure conditions as they were written, by name. */
  public Map<String, Setting> conditions() {
    return failures;
  }

  /** Returns the whole analysis of these responses, of which some are derived by formulas. */
  public Analysis of(List<String> responses, Map<String, Expression> derived) {
    List<FailureCondition> conditions = new ArrayList<>();
    failures.forEach(
        (name, text) ->
            conditions.add(
                FailureCondition.of(
                    name, text.asText(), compile(text, responses).limitState(derived))));
    return withoutFailures.withFailures(conditions);
  }

  /** Returns the names that failure conditions refer to. */
  public Set<String> namesUsed(List<String> responses) {
    return failures.values().stream()
        .flatMap(text -> compile(text, responses).names().stream())
        .collect(Collectors.toSet());
  }

  private Expression compile(Setting text, List<String> responses) {
    Expression condition = text.blame(() -> language.compile(text.asText(), context, responses));
    if (!condition.isCondition()) {
      throw text.error(text + " is a number, not a condition; write a comparison, such as 'g < 0'");
    }
    return condition;
  }

  private static Map<String, Setting> readConditions(Setting section) {
    if (!section.isMapping() && !section.isEmpty()) {
      throw section.error(
          "each condition needs a name, as in 'failure: {collapse: g < 0}', but found " + section);
    }
    requireFew(section, section.asMap().size());
    return section.asMap();
  }

  private static List<Double> percentiles(Setting list, Monitor monitor) {
    if (list.toPlain() instanceof String text && text.contains(",")) {
      throw list.error(
          list
              + " is unclear; write a list in brackets, with decimal points, such as [2.5, 50, 95]");
    }
    List<Setting> items = list.isList() || list.isEmpty() ? list.asList() : List.of(list);
    requireFew(list, items.size());
    List<Double> percents = items.stream().map(AnalysisSection::percent).toList();
    boolean clearlyPercent = percents.stream().anyMatch(percent -> percent > 1);
    for (int i = 0; i < items.size(); i++) {
      String text = items.get(i).asText().strip();
      double percent = percents.get(i);
      if (percent > 0 && percent < 1 && !text.endsWith("%")) {
        String doubt =
            text
                + " looks like a fraction, but percentiles are in percent. Write "
                + Figures.of(100 * percent)
                + " for that fraction, or "
                + text
                + "% if you mean the far lower tail";
        if (!clearlyPercent) {
          throw items.get(i).error(doubt);
        }
        StudyFile.warn(monitor, items.get(i), doubt);
      }
    }
    if (!percents.equals(percents.stream().sorted().toList())) {
      StudyFile.warn(
          monitor,
          list,
          "read as "
              + percents.stream().map(Figures::of).collect(Collectors.joining(" and "))
              + ", which are out of order. If a comma was meant as a decimal point, write a point");
    }
    return percents;
  }

  private static double percent(Setting item) {
    String text = item.asText().strip();
    return item.blame(
        () ->
            Setting.of(text.endsWith("%") ? text.substring(0, text.length() - 1) : text)
                .asNumber());
  }

  private static void requireFew(Setting section, int count) {
    if (count > MAX_ENTRIES) {
      throw section.error("there are " + count + " entries, but the limit is " + MAX_ENTRIES);
    }
  }
}
