package org.umaxpro.study.internal.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.umaxpro.api.Setting;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.study.internal.definition.Settings;
import org.umaxpro.study.internal.definition.StudyLimits;

/** Reads {@code reliability}. */
final class ReliabilitySection {
  private ReliabilitySection() {}

  static ReliabilityOptions read(Setting section) {
    section.allowOnly(
        "method", "max_runs", "tolerance", "batch", "seed", "target_beta", "percentiles");
    ReliabilityOptions options = ReliabilityOptions.defaults();
    for (Map.Entry<String, Setting> entry : section.asMap().entrySet()) {
      ReliabilityOptions before = options;
      options = entry.getValue().blame(() -> with(before, entry.getKey(), entry.getValue()));
    }
    return options;
  }

  private static ReliabilityOptions with(ReliabilityOptions options, String key, Setting value) {
    return switch (key) {
      case "method" -> options.withMethod(value.asText());
      case "max_runs" -> options.withMaxRuns(value.asInt(1, Integer.MAX_VALUE));
      case "tolerance" -> options.withTolerance(value.asFraction());
      case "batch" -> options.withBatch(value.asInt(1, StudyLimits.MAX_RUNS));
      case "seed" -> options.withSeed(value.asLong(Long.MIN_VALUE, Long.MAX_VALUE));
      case "target_beta" -> options.withTargetBeta(value.asNumber());
      default -> withPercentiles(options, value);
    };
  }

  private static ReliabilityOptions withPercentiles(ReliabilityOptions bare, Setting lists) {
    if (!lists.isMapping() && !lists.isEmpty()) {
      throw lists.error(
          "name the response, as in 'percentiles: {peak: [99.9]}', but found " + lists);
    }
    ReliabilityOptions options = bare;
    for (Map.Entry<String, Setting> entry : lists.asMap().entrySet()) {
      options = options.withPercentiles(entry.getKey(), percents(entry.getValue()));
    }
    return options;
  }

  /** Far tails are what is refined, so 0.1 is in percent here; 0.95 is still more likely a slip. */
  private static List<Double> percents(Setting list) {
    List<Double> percents = new ArrayList<>();
    for (Setting item : list.isList() ? list.asList() : List.of(list)) {
      String text = item.asText().strip();
      double percent = Settings.like(item, text.replaceFirst("%$", "")).asNumber();
      if (percent > 0.5 && percent < 1 && !text.endsWith("%")) {
        throw item.error(
            text
                + " looks like a fraction, but percentiles are in percent. Write "
                + Figures.of(100 * percent)
                + " for that fraction, or "
                + text
                + "% if you mean the far lower tail");
      }
      percents.add(percent);
    }
    return percents;
  }
}
