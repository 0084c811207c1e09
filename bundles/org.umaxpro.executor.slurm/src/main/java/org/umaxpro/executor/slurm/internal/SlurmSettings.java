package org.umaxpro.executor.slurm.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umaxpro.api.Setting;
import org.umaxpro.internal.model.Lists;

/**
 * The {@code execution} section.
 *
 * @param options arguments for sbatch
 * @param setup shell commands that run on the node before the program
 * @param poll the longest time between two questions to the scheduler
 */
record SlurmSettings(
    List<String> options,
    List<String> setup,
    OptionalInt cpus,
    OptionalInt maxParallel,
    OptionalInt maxSubmitted,
    Duration poll) {
  private static final int MOST = 1_000_000;
  private static final Pattern SLURM_TIME =
      Pattern.compile("\\d+-\\d+(:\\d+){0,2}|\\d+(:\\d+){1,2}");
  private static final Pattern MEMORY =
      Pattern.compile("(\\d{1,9}(?:\\.\\d{1,3})?) ?(?:([MGT])i?B?)?", Pattern.CASE_INSENSITIVE);

  /** Options that would keep the tasks from being found, or run one twice. */
  private static final Pattern RESERVED =
      Pattern.compile(
          "(?s)-[aJoeDMWd].*|--(array|job-name|output|error|chdir|clusters?|wait|wrap|requeue|test-only|dependency|quiet)([= ].*)?|-Q");

  static SlurmSettings read(Setting section) {
    section.allowOnly(
        "executor",
        "partition",
        "account",
        "qos",
        "time",
        "memory",
        "cpus",
        "setup",
        "options",
        "max_parallel",
        "max_submitted",
        "poll");
    List<String> options = new ArrayList<>();
    for (String key : List.of("partition", "account", "qos")) {
      section.find(key).ifPresent(value -> options.add("--" + key + "=" + text(value)));
    }
    section.find("time").ifPresent(time -> options.add("--time=" + time(time)));
    section.find("memory").ifPresent(memory -> options.add("--mem=" + megabytes(memory) + "M"));
    OptionalInt cpus = count(section, "cpus");
    cpus.ifPresent(count -> options.add("--cpus-per-task=" + count));
    items(section, "options").forEach(option -> options.add(option(option)));
    return new SlurmSettings(
        List.copyOf(options),
        items(section, "setup").stream().map(SlurmSettings::text).toList(),
        cpus,
        count(section, "max_parallel"),
        count(section, "max_submitted"),
        section.find("poll").map(Setting::asDuration).orElse(Duration.ofSeconds(30)));
  }

  private static List<Setting> items(Setting section, String key) {
    return section.find(key).map(Lists::items).orElse(List.of());
  }

  private static OptionalInt count(Setting section, String key) {
    return section.find(key).stream().mapToInt(value -> value.asInt(1, MOST)).findFirst();
  }

  private static String text(Setting value) {
    if (value.asText().isBlank() || value.asText().indexOf('\0') >= 0) {
      throw value.error("expected some text, but found " + value);
    }
    return value.asText().strip();
  }

  private static String time(Setting time) {
    String text = text(time);
    if (text.matches("\\d+:\\d+")) {
      throw time.error(
          "SLURM would read "
              + time
              + " as minutes and seconds; write it with units, as in 1h30m,"
              + " or as hours:minutes:seconds");
    }
    if (SLURM_TIME.matcher(text).matches()) {
      return text;
    }
    return Long.toString((time.asDuration().toMillis() + 59_999) / 60_000);
  }

  private static long megabytes(Setting memory) {
    Matcher size = MEMORY.matcher(text(memory));
    if (!size.matches() || (size.group(2) == null && Double.parseDouble(size.group(1)) < 100)) {
      throw memory.error("expected a size with its unit, such as 500M or 4G, but found " + memory);
    }
    int power = size.group(2) == null ? 0 : "MGT".indexOf(size.group(2).toUpperCase(Locale.ROOT));
    return (long) Math.ceil(Math.scalb(Double.parseDouble(size.group(1)), 10 * power));
  }

  private static String option(Setting option) {
    String text = text(option);
    if (RESERVED.matcher(text).matches()) {
      throw option.error("umaxpro needs to decide " + option + " itself; remove it");
    }
    if (!text.matches("(?s)--[a-z][a-z-]*(=.*)?|-[A-Za-z]\\S+")) {
      throw option.error("write each option as one word, such as --constraint=avx2, not " + option);
    }
    return text;
  }
}
