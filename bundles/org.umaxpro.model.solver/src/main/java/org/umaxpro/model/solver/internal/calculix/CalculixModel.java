package org.umaxpro.model.solver.internal.calculix;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.umaxpro.api.model.Curve;
import org.umaxpro.api.model.Invocation;
import org.umaxpro.api.model.Run;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.api.model.RunOutput;
import org.umaxpro.internal.model.Fingerprint;
import org.umaxpro.model.solver.internal.program.Program;
import org.umaxpro.model.solver.internal.program.ProgramModel;
import org.umaxpro.model.solver.internal.program.Readings;

/** A deck that ccx solves, with responses from its .dat and .frd files. */
final class CalculixModel extends ProgramModel {
  private final String job;
  private final Readings<Query> queries;
  private final DeckOutline typical;
  private final Map<String, String> errata;

  /** {@code typical} is the deck at the medians of the inputs. */
  CalculixModel(
      Program program,
      String job,
      Readings<Query> queries,
      DeckOutline typical,
      Map<String, String> errata,
      Fingerprint fingerprint) {
    super(program, queries.all(), fingerprint);
    this.job = job;
    this.queries = queries;
    this.typical = typical;
    this.errata = Collections.unmodifiableMap(errata);
  }

  @Override
  public String description() {
    return "CalculiX, " + job + ".inp";
  }

  /** Where ccx lies is left out, so that a study can move between machines. */
  @Override
  protected Map<String, String> ownParts(Program program) {
    return Map.of("the model's type", CalculixModelType.ID, "the deck's name", job);
  }

  @Override
  public Map<String, String> errata() {
    return errata;
  }

  @Override
  protected String howToInstall() {
    return "install CalculiX (on Debian or Ubuntu: sudo apt install calculix-ccx; with conda: conda"
        + " install -c conda-forge calculix), or give its path as the model's 'executable'";
  }

  @Override
  public Invocation prepare(Run run, Path folder) throws IOException, RunFailedException {
    Invocation invocation = super.prepare(run, folder);
    // A copied result of the user's own run must not pass for this one's.
    for (String extension : List.of(".dat", ".frd", ".sta")) {
      Files.deleteIfExists(folder.resolve(job + extension));
    }
    List<Integer> buckling =
        queries.direct().values().stream()
            .flatMap(
                query ->
                    query instanceof Query.Mode mode && mode.isBuckling()
                        ? Stream.of(mode.step().number())
                        : Stream.empty())
            .toList();
    return Buckling.prepare(invocation, folder, job, buckling);
  }

  @Override
  protected void checkEnd(Path folder, int exitCode) throws IOException, RunFailedException {
    CalculixLog.check(folder, exitCode);
  }

  @Override
  protected RunOutput read(Path folder, Set<String> names) throws IOException, RunFailedException {
    DeckOutline deck = solved(folder);
    return queries.read(names, wanted -> answer(folder, deck, wanted));
  }

  /** Times, sets and includes may differ from run to run. */
  private DeckOutline solved(Path folder) throws IOException, RunFailedException {
    Path file = folder.resolve(job + ".inp");
    if (!Files.isRegularFile(file)) {
      return typical;
    }
    DeckOutline deck = DeckOutline.of(file);
    if (deck.hasSpringWithoutPoint()) {
      throw new RunFailedException(
          "CalculiX took a number of *SPRING for a degree of freedom, as it had no decimal point");
    }
    return deck;
  }

  private RunOutput answer(Path folder, DeckOutline deck, Map<String, Query> wanted)
      throws IOException, RunFailedException {
    Map<String, Double> numbers = new LinkedHashMap<>();
    Map<String, Curve> curves = new LinkedHashMap<>();
    try (var results = new Job(folder, job, deck, wanted.values())) {
      for (Map.Entry<String, Query> entry : wanted.entrySet()) {
        String name = entry.getKey();
        try {
          if (entry.getValue() instanceof Query.Mode mode) {
            numbers.put(
                name,
                mode.isBuckling()
                    ? Buckling.factor(folder, job, deck, mode)
                    : results.mode(mode.step().number(), mode.mode()));
          } else if (entry.getValue() instanceof Query.History history) {
            Curve curve = results.curve(history);
            if (history.rule().isPresent()) {
              numbers.put(name, history.rule().get().apply(curve));
            } else {
              curves.put(name, curve);
            }
          }
        } catch (RunFailedException e) {
          throw new RunFailedException(name + ": " + e.reason());
        }
      }
    }
    return RunOutput.of(numbers, curves);
  }
}
