package org.umaxpro.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Which of the installation's jars a command line needs. Each bundle adds about 10 ms to the start,
 * so the two quickest commands leave out those that they are known not to use.
 */
final class Selection {
  private static final List<String> ONLY_FOR_STUDIES =
      List.of("org.umaxpro.compare-", "org.umaxpro.report-", "org.umaxpro.study-", "snakeyaml-");

  private static final List<String> INPUTS_AND_MODELS =
      List.of(
          "org.umaxpro.executor.",
          "org.umaxpro.input-",
          "org.umaxpro.model.",
          "org.umaxpro.reliability-",
          "org.umaxpro.statistics-",
          "org.umaxpro.surrogate-",
          "commons-math3-",
          "commons-numbers-",
          "commons-rng-simple-",
          "commons-statistics-");

  private static final String VECTOR_KERNEL = "org.umaxpro.sampler.maxpro.vector-";

  /** Up to this n times d, compiling the vector kernel takes longer than it saves on one design. */
  private static final int SMALL_DESIGN = 400;

  private final List<String> unused = new ArrayList<>();

  private Selection() {}

  static Selection all() {
    return new Selection();
  }

  static Selection forCommand(List<String> line) {
    var selection = new Selection();
    String command = line.isEmpty() ? "" : line.get(0);
    if (command.equals("list")) {
      selection.unused.addAll(ONLY_FOR_STUDIES);
      selection.unused.add(VECTOR_KERNEL);
    }
    // Only a bare design takes -d; a study gives its own dimension.
    if (command.equals("sample") && line.contains("-d")) {
      selection.leaveOutForBareDesign(line);
    }
    return selection;
  }

  private void leaveOutForBareDesign(List<String> line) {
    String text = String.join(" ", line).toLowerCase(Locale.ROOT);
    unused.addAll(ONLY_FOR_STUDIES);
    if (!text.contains("--where")) {
      unused.addAll(INPUTS_AND_MODELS);
    }
    if (!text.contains("--sampler")) {
      unused.add("org.umaxpro.sampler.classic-");
    }
    // A file that is read may be a workbook under any name.
    if (!mentions(text, "xls", "--extend", "--candidates")) {
      unused.add("org.umaxpro.table.xlsx-");
    }
    if (number(line, "-n") * number(line, "-d") <= SMALL_DESIGN
        && !mentions(text, "--kernel", "--count", "--replicates", "thorough", "optimi")) {
      unused.add(VECTOR_KERNEL);
    }
  }

  private static boolean mentions(String text, String... words) {
    for (String word : words) {
      if (text.contains(word)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the value of an option, or NaN if it is not plain. The command reports mistakes. */
  private static double number(List<String> line, String option) {
    int at = line.indexOf(option) + 1;
    try {
      return at > 0 && at < line.size() ? Integer.parseInt(line.get(at)) : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  boolean includes(Path jar) {
    String name = jar.getFileName().toString();
    for (String prefix : unused) {
      if (name.startsWith(prefix)) {
        return false;
      }
    }
    return true;
  }

  boolean includesVectorKernel() {
    return !unused.contains(VECTOR_KERNEL);
  }
}
