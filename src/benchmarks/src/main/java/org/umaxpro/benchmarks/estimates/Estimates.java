package org.umaxpro.benchmarks.estimates;

import java.util.List;
import org.umaxpro.api.Setting;
import org.umaxpro.benchmarks.MarkdownTable;
import org.umaxpro.internal.text.Figures;

/** Prints the tables of docs/estimates.md and docs/surrogate.md. */
public final class Estimates {
  private static final String USAGE =
      """
      usage: estimates direct|surrogate|hard|answers|free|prediction SEEDS SAMPLER[/EFFORT[/PLACEMENT]] RUNSxREPLICATES...
             estimates timings""";

  private Estimates() {}

  /** Runs one campaign, such as {@code direct 1000 umaxpro 64x8 32x1}. */
  public static void main(String[] args) {
    if (args.length == 1 && args[0].equals("timings")) {
      Timings.print();
      return;
    }
    if (args.length < 4) {
      System.out.println(USAGE);
      return;
    }
    int seeds = Integer.parseInt(args[1]);
    for (String size : List.of(args).subList(3, args.length)) {
      String[] parts = size.split("x", -1);
      int n = Integer.parseInt(parts[0]);
      int replicates = parts.length > 1 ? Integer.parseInt(parts[1]) : 1;
      var plan = new Trials.Plan(args[2], n, replicates, 0);
      List<Problem> paper = List.of(Problems.column(), Problems.cantilever());
      switch (args[0]) {
        case "direct" -> print(paper, plan, seeds, Trials.Source.DIRECT);
        case "surrogate" -> print(paper, plan, seeds, Trials.Source.SURROGATE);
        case "hard" -> print(Problems.hard(), plan, seeds, Trials.Source.SURROGATE);
        case "answers", "free" ->
            print(
                List.of(Problems.column(), Problems.hiddenMode()),
                plan,
                seeds,
                Setting.of(args[0]).asChoice(Trials.Source.class));
        case "prediction" -> {
          // As in the paper, the design has one column that the model does not use.
          var spare = new Trials.Plan(args[2], n, replicates, 1);
          System.out.println(
              "\nPrediction RMSE / std: " + Figures.of(Prediction.error(spare, seeds), 3));
          print(paper.subList(0, 1), spare, seeds, Trials.Source.SURROGATE);
        }
        default -> System.out.println(USAGE);
      }
    }
  }

  private static void print(
      List<Problem> problems, Trials.Plan plan, int seeds, Trials.Source source) {
    var table =
        new MarkdownTable(
            plan + ", " + seeds + " seeds",
            "Problem=%s",
            "Estimate=%s",
            "Coverage=%.1f%%",
            "RMSE=%.3g%%",
            "Half width=%.3g%%",
            "Warned=%.0f%%");
    for (Problem problem : problems) {
      var trials = new Trials(problem, plan, seeds, source);
      for (String path : problem.truths().keySet()) {
        Trials.Score score = trials.score(path);
        table.row(
            problem.name(),
            path,
            100 * score.coverage(),
            100 * score.error(),
            100 * score.halfWidth(),
            100 * score.warned());
      }
    }
  }
}
