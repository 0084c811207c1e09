package org.umaxpro.benchmarks.sampling;

import java.time.Duration;
import java.util.List;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.Kernel;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.benchmarks.MarkdownTable;

/**
 * Prints the quality and warm time of MaxPro and uMaxPro against their targets, the race against
 * the textbook annealer, and the kernels' speed. Arguments name parts: standard, refined,
 * restricted, baseline, kernels (these by default), thorough and commands.
 */
public final class Scoreboard {
  private static final int SEEDS = 9;
  private static final int RACE_SEEDS = 3;
  private static final double THOROUGH_SECONDS = 10;

  /** The baseline's budget in moves times n d: a few seconds at any size. */
  private static final long BASELINE_WORK = 4_000_000_000L;

  private static final long MAX_BASELINE_MOVES = 5_000_000;

  private record Target(int n, int d, double maxpro, double umaxpro, double seconds) {
    double psi(Contender contender) {
      return contender == Contender.MAXPRO ? maxpro : umaxpro;
    }

    SampleRequest request() {
      return SampleRequest.of(n, d).withThreads(1);
    }

    String size() {
      return n + "×" + d;
    }
  }

  private static final List<Target> STANDARD =
      List.of(
          new Target(25, 2, 34.80, 41.80, 0.05),
          new Target(32, 3, 30.30, 38.09, 0.07),
          new Target(64, 5, 32.50, 42.00, 0.10),
          new Target(128, 5, 44.50, 54.80, 0.15),
          new Target(100, 10, 28.00, 38.30, 0.20),
          new Target(256, 8, 44.00, 52.10, 0.50),
          new Target(1024, 10, 60.00, 70.10, 4));

  private static final List<Target> THOROUGH =
      List.of(
          new Target(25, 2, 34.34, 41.61, THOROUGH_SECONDS),
          new Target(32, 3, 29.90, 37.80, THOROUGH_SECONDS),
          new Target(64, 5, 31.60, 40.80, THOROUGH_SECONDS),
          new Target(128, 5, 42.65, 54.40, THOROUGH_SECONDS),
          new Target(100, 10, 26.80, 36.75, THOROUGH_SECONDS),
          new Target(256, 8, 41.90, 52.10, THOROUGH_SECONDS));

  private Scoreboard() {}

  public static void main(String[] args) throws Exception {
    warmUp();
    for (String part :
        args.length == 0
            ? List.of("standard", "refined", "restricted", "baseline", "kernels")
            : List.of(args)) {
      switch (part) {
        case "standard" -> standard();
        case "thorough" -> thorough();
        case "refined" -> Frontier.refined();
        case "restricted" -> Frontier.restricted();
        case "commands" -> Frontier.commands();
        case "baseline" -> race();
        case "kernels" -> KernelBenchmark.main(new String[0]);
        default ->
            throw new IllegalArgumentException(
                "unknown part '"
                    + part
                    + "'; use standard, thorough, refined, restricted, commands, baseline or kernels");
      }
    }
  }

  static void warmUp() {
    for (Kernel kernel : Kernel.values()) {
      for (Contender contender : Contender.values()) {
        Trial.median(contender, 3, SampleRequest.of(128, 5).withKernel(kernel));
      }
    }
  }

  private static void standard() {
    var table =
        new MarkdownTable(
            "Standard effort: medians over seeds 1 to 9, one thread",
            "n×d=%s",
            "Sampler=%s",
            "psi=%.2f",
            "Target=%.2f",
            "Time=%.3f s",
            "Target=%.2f s",
            "Plain kernel=%.1f×",
            "Met=%s");
    for (Target target : STANDARD) {
      for (Contender contender : Contender.values()) {
        Trial trial = Trial.median(contender, SEEDS, target.request());
        Trial plain =
            Trial.median(contender, RACE_SEEDS, target.request().withKernel(Kernel.SCALAR));
        table.row(
            target.size(),
            contender,
            trial.psi(),
            target.psi(contender),
            trial.seconds(),
            target.seconds(),
            plain.seconds() / trial.seconds(),
            verdict(target, contender, trial));
      }
    }
  }

  private static void thorough() {
    var table =
        new MarkdownTable(
            "Thorough effort: medians over seeds 1 to 9, one thread",
            "n×d=%s",
            "Sampler=%s",
            "psi=%.3f",
            "Target=%.2f",
            "Time=%.1f s",
            "Met=%s");
    for (Target target : THOROUGH) {
      for (Contender contender : Contender.values()) {
        Trial trial = Trial.median(contender, SEEDS, target.request().withEffort(Effort.THOROUGH));
        table.row(
            target.size(),
            contender,
            trial.psi(),
            target.psi(contender),
            trial.seconds(),
            verdict(target, contender, trial));
      }
    }
  }

  private static String verdict(Target target, Contender contender, Trial trial) {
    if (trial.psi() > target.psi(contender)) {
      return "no: psi";
    }
    return trial.seconds() > target.seconds() ? "no: time" : "yes";
  }

  private static void race() {
    var table =
        new MarkdownTable(
            "Time to reach the textbook annealer's psi: medians over seeds 1 to 3, one thread",
            "n×d=%s",
            "Sampler=%s",
            "Textbook moves=%,d",
            "psi=%.2f",
            "Textbook=%.1f s",
            "Ours=%.4f s",
            "Our psi=%.2f",
            "Ratio=%.0f×");
    for (Target target : STANDARD.subList(2, STANDARD.size())) {
      long moves = Math.min(MAX_BASELINE_MOVES, BASELINE_WORK / target.n() / target.d());
      for (Contender contender : Contender.values()) {
        Trial textbook =
            Trial.median(
                contender,
                RACE_SEEDS,
                seed -> new TextbookAnnealer(contender, target.n(), target.d(), seed).run(moves));
        Trial ours = catchUp(contender, target, textbook);
        table.row(
            target.size(),
            contender,
            moves,
            textbook.psi(),
            textbook.seconds(),
            ours.seconds(),
            ours.psi(),
            textbook.seconds() / ours.seconds());
      }
    }
  }

  /** Raises the time limit step by step until the sampler is as good as a rival, or as slow. */
  private static Trial catchUp(Contender contender, Target target, Trial rival) {
    for (double seconds = 0.001; ; seconds *= 1.1) {
      SampleRequest request =
          target
              .request()
              .withEffort(seconds < target.seconds() ? Effort.STANDARD : Effort.THOROUGH)
              .withTimeLimit(Duration.ofNanos((long) (seconds * 1e9)));
      Trial trial = Trial.median(contender, RACE_SEEDS, request);
      if (trial.psi() <= rival.psi() || seconds > rival.seconds()) {
        return trial;
      }
    }
  }
}
