package org.umaxpro.model.solver.internal.calculix;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.umaxpro.api.model.Invocation;
import org.umaxpro.api.model.Run;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.model.Fingerprint;
import org.umaxpro.model.solver.internal.output.OutputFiles;
import org.umaxpro.model.solver.internal.program.Program;
import org.umaxpro.model.solver.internal.program.ProgramModel;

/** A deck that ccx solves, with responses from its .dat file. */
final class CalculixModel extends ProgramModel {
  private static final long MAX_DAT_BYTES = 16L << 30;

  private final String job;
  private final Map<String, Query> queries;
  private final List<Step> steps;
  private final double size;

  CalculixModel(
      Program program,
      String job,
      Map<String, Query> queries,
      DeckOutline deck,
      Fingerprint fingerprint) {
    super(program, queries.keySet(), fingerprint);
    this.job = job;
    this.queries = queries;
    this.steps = deck.steps();
    this.size = deck.size();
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
    Files.deleteIfExists(folder.resolve(job + ".dat"));
    return invocation;
  }

  @Override
  public Map<String, Double> collect(Path folder, int exitCode)
      throws IOException, RunFailedException {
    CalculixLog.check(folder, exitCode);
    Path file = OutputFiles.require(folder, job + ".dat", MAX_DAT_BYTES);
    var dat = new DatFile(queries, steps, StepTimes.read(folder.resolve(job + ".sta")), size);
    OutputFiles.lines(file, dat);
    return dat.results();
  }
}
