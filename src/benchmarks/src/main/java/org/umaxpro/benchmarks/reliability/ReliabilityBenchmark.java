package org.umaxpro.benchmarks.reliability;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.umaxpro.api.reliability.ReliabilityOptions;

/** {@code reliability [PART[,PART]|all [SEEDS [PROBLEM,...]]]}. */
public final class ReliabilityBenchmark {
  private static final List<String> PARTS =
      List.of(
          "adaptive",
          "damped",
          "modes",
          "percentile",
          "batch",
          "auto",
          "importance",
          "subset",
          "form",
          "commands");

  private final List<Reference> problems;
  private final int seeds;

  private ReliabilityBenchmark(List<Reference> problems, int seeds) {
    this.problems = problems;
    this.seeds = seeds;
  }

  public static void main(String[] args) throws Exception {
    List<String> parts =
        args.length == 0 || args[0].equals("all") ? PARTS : List.of(args[0].split(","));
    List<Reference> problems =
        Reference.all().stream()
            .filter(p -> args.length < 3 || List.of(args[2].split(",")).contains(p.name()))
            .toList();
    if (!PARTS.containsAll(parts) || problems.isEmpty()) {
      System.out.println("Arguments: [PART[,PART]|all [SEEDS [PROBLEM,...]]]. Parts: " + PARTS);
      System.exit(2);
    }
    var benchmark =
        new ReliabilityBenchmark(problems, args.length > 1 ? Integer.parseInt(args[1]) : 10);
    for (String part : parts) {
      benchmark.print(part);
    }
  }

  private void print(String part) throws Exception {
    ReliabilityOptions adaptive =
        ReliabilityOptions.defaults().withMethod("adaptive").withMaxRuns(200);
    switch (part) {
      case "adaptive" ->
          score(
              "adaptive, at most 200 runs",
              name -> !name.equals("rp63"),
              Reference::blackBox,
              adaptive);
      case "damped" ->
          score(
              "adaptive, at most 500 runs in batches of 4",
              "damped"::equals,
              Reference::blackBox,
              adaptive.withMaxRuns(500).withBatch(4));
      case "modes" ->
          score(
              "adaptive, a response for each mode",
              Set.of("frame", "rp25", "rp33")::contains,
              Reference::separateModes,
              adaptive);
      case "percentile" -> ColumnPercentile.print(seeds);
      case "batch" -> BatchTime.print();
      case "form" -> Approximations.print(problems.stream().map(Reference::blackBox).toList());
      case "commands" -> Commands.print(problems);
      default ->
          score(
              part,
              name -> true,
              Reference::blackBox,
              ReliabilityOptions.defaults().withMethod(part));
    }
  }

  private void score(
      String title,
      Predicate<String> chosen,
      Function<Reference, Subject> view,
      ReliabilityOptions options) {
    List<Subject> subjects =
        problems.stream().filter(p -> chosen.test(p.name())).map(view).toList();
    if (!subjects.isEmpty()) {
      Scores.print(title, subjects, options, seeds);
    }
  }
}
