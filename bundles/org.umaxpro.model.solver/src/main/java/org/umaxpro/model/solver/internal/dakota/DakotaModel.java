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
import org.umaxpro.api.model.RunOutput;
import org.umaxpro.internal.model.Fingerprint;
import org.umaxpro.internal.run.Excerpts;
import org.umaxpro.model.solver.internal.output.OutputFiles;
import org.umaxpro.model.solver.internal.program.ExitCodes;
import org.umaxpro.model.solver.internal.program.Program;
import org.umaxpro.model.solver.internal.program.ProgramModel;
import org.umaxpro.model.solver.internal.program.Reading;

/** A driver that is called as Dakota's fork interface would call it. */
final class DakotaModel extends ProgramModel {
  /** Dakota puts both folders first on the PATH, where drivers expect to find their helpers. */
  private static final String ON_DAKOTAS_PATH = "PATH=.:$1:$PATH; export PATH; shift; exec \"$@\"";

  /** How the driver gets its files. {@code verbatim} leaves their names off the command line. */
  record Call(String parametersName, String resultsName, boolean verbatim, Path studyFolder) {}

  /** A response is known by its place in the results file. */
  private record Position(int number) implements Reading {
    @Override
    public String canonical() {
      return Integer.toString(number);
    }

    @Override
    public String definition() {
      return "function " + number + " of the driver";
    }

    @Override
    public boolean isCurve() {
      return false;
    }
  }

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
    super(program, positions(parameters.responses()), fingerprint);
    this.call = call;
    this.parameters = parameters;
    this.exitCodes = exitCodes;
    this.variables = context.variables().stream().map(Variable::name).collect(Collectors.toSet());
  }

  private static Map<String, Position> positions(List<String> responses) {
    Map<String, Position> positions = new LinkedHashMap<>();
    responses.forEach(name -> positions.put(name, new Position(positions.size() + 1)));
    return positions;
  }

  @Override
  public String description() {
    Set<String> state = parameters.state().keySet();
    return "Dakota driver "
        + super.description()
        + (state.isEmpty() ? "" : ", with the state variables " + String.join(", ", state));
  }

  @Override
  protected Map<String, String> ownParts(Program program) {
    return Map.of(
        "the model's type",
        DakotaModelType.ID,
        "the command",
        program.commandDigest() + " " + call.verbatim(),
        "the name of the driver's parameters or results file",
        call.parametersName() + "\n" + call.resultsName(),
        "the format of the parameters file",
        parameters.format().name(),
        "the list of functions that the driver is asked for",
        parameters.responses().toString(),
        "analysis_components",
        String.join("\n", parameters.components()),
        StateVariables.KEY,
        parameters.state().keySet().toString(),
        "exit_codes",
        exitCodes.good().toString());
  }

  @Override
  public Map<String, String> errata() {
    Map<String, String> errata = new LinkedHashMap<>();
    if (!parameters.state().isEmpty()) {
      String reason = "the driver was not given " + String.join(", ", parameters.state().keySet());
      responses().forEach(name -> errata.put(name, reason));
    }
    return errata;
  }

  @Override
  public boolean uses(String name) {
    return variables.contains(name) || parameters.state().containsKey(name) || super.uses(name);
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
  protected void checkEnd(Path folder, int exitCode) throws RunFailedException {
    exitCodes.check(exitCode, folder);
  }

  @Override
  public RunOutput reread(Path folder, Set<String> names) throws IOException, RunFailedException {
    List<String> missing =
        parameters.missingFrom(
            OutputFiles.text(
                OutputFiles.require(folder, call.parametersName(), ResultsFile.MAX_BYTES)));
    if (!missing.isEmpty()) {
      throw new RunFailedException("the driver was not given " + String.join(", ", missing));
    }
    return read(folder, names);
  }

  @Override
  protected RunOutput read(Path folder, Set<String> names) throws IOException, RunFailedException {
    Path file = OutputFiles.require(folder, call.resultsName(), ResultsFile.MAX_BYTES);
    try {
      Map<String, Double> values =
          new LinkedHashMap<>(ResultsFile.parse(OutputFiles.text(file), responses()));
      values.keySet().retainAll(names);
      return RunOutput.of(values);
    } catch (RunFailedException e) {
      throw new RunFailedException(
          call.resultsName() + ": " + e.reason() + Excerpts.lastWords(folder));
    }
  }
}
