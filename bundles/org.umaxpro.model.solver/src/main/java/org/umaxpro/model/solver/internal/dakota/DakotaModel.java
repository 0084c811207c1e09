package org.umaxpro.model.solver.internal.dakota;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.model.Invocation;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.api.model.Run;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.model.Fingerprint;
import org.umaxpro.internal.run.Excerpts;
import org.umaxpro.model.solver.internal.output.OutputFiles;
import org.umaxpro.model.solver.internal.program.ExitCodes;
import org.umaxpro.model.solver.internal.program.Program;
import org.umaxpro.model.solver.internal.program.ProgramModel;

/** A driver that is called as Dakota's fork interface would call it. */
final class DakotaModel extends ProgramModel {
  /** Dakota puts both folders first on the PATH, where drivers expect to find their helpers. */
  private static final String ON_DAKOTAS_PATH = "PATH=.:$1:$PATH; export PATH; shift; exec \"$@\"";

  /** How the driver gets its files. {@code verbatim} leaves their names off the command line. */
  record Call(String parametersName, String resultsName, boolean verbatim, Path studyFolder) {}

  private final Call call;
  private final ParametersFile parameters;
  private final ExitCodes exitCodes;
  private final Set<String> variables;

  DakotaModel(
      Program program,
      Call call,
      ParametersFile parameters,
      ExitCodes exitCodes,
      ModelContext context,
      Fingerprint fingerprint) {
    super(program, parameters.responses(), fingerprint);
    this.call = call;
    this.parameters = parameters;
    this.exitCodes = exitCodes;
    this.variables = context.variables().stream().map(Variable::name).collect(Collectors.toSet());
  }

  @Override
  public boolean uses(String name) {
    return variables.contains(name) || super.uses(name);
  }

  @Override
  public Invocation prepare(Run run, Path folder) throws IOException, RunFailedException {
    Invocation driver = super.prepare(run, folder);
    Files.createDirectories(folder.resolve(call.parametersName()).resolveSibling(""));
    Files.writeString(folder.resolve(call.parametersName()), parameters.text(run));
    Files.deleteIfExists(folder.resolve(call.resultsName()));

    List<String> words = new ArrayList<>();
    if (File.separatorChar == '/') {
      words.addAll(List.of("/bin/sh", "-c", ON_DAKOTAS_PATH, "sh", call.studyFolder().toString()));
    }
    for (String word : driver.arguments()) {
      words.add(
          word.replace("{PARAMETERS}", call.parametersName())
              .replace("{RESULTS}", call.resultsName()));
    }
    if (!call.verbatim()) {
      words.addAll(List.of(call.parametersName(), call.resultsName()));
    }
    Map<String, String> environment = new LinkedHashMap<>(driver.environment());
    environment.put("DAKOTA_PARAMETERS_FILE", call.parametersName());
    environment.put("DAKOTA_RESULTS_FILE", call.resultsName());
    Invocation invocation = Invocation.of(words).withEnvironment(environment);
    return driver.timeout().map(invocation::withTimeout).orElse(invocation);
  }

  @Override
  public Map<String, Double> collect(Path folder, int exitCode)
      throws IOException, RunFailedException {
    exitCodes.check(exitCode, folder);
    Path file = OutputFiles.require(folder, call.resultsName(), ResultsFile.MAX_BYTES);
    try {
      return ResultsFile.parse(OutputFiles.text(file), responses());
    } catch (RunFailedException e) {
      throw new RunFailedException(
          call.resultsName() + ": " + e.reason() + Excerpts.lastWords(folder));
    }
  }
}
