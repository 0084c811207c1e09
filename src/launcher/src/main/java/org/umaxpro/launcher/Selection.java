package org.umaxpro.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Which of the installation's jars a command line needs. Each bundle adds to the start-up time, so
 * the two quickest commands leave out those that they are known not to use.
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
          "commons-statistics-");

  private final List<String> unused = new ArrayList<>();

  private Selection() {}

  static Selection all() {
    return new Selection();
  }

  static Selection forCommand(List<String> line) {
    var selection = new Selection();
    String command = line.isEmpty() ? "" : line.get(0);
    // Only a bare design takes -d; a study gives its own dimension.
    boolean bareDesign = command.equals("sample") && line.contains("-d");
    if (bareDesign || command.equals("list")) {
      selection.unused.addAll(ONLY_FOR_STUDIES);
    }
    if (bareDesign && line.stream().noneMatch(word -> word.startsWith("--where"))) {
      selection.unused.addAll(INPUTS_AND_MODELS);
    }
    return selection;
  }

  boolean includes(Path jar) {
    return unused.stream().noneMatch(jar.getFileName().toString()::startsWith);
  }
}
