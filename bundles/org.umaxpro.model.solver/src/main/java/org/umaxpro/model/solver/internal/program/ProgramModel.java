package org.umaxpro.model.solver.internal.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.umaxpro.api.model.Curve;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.Invocation;
import org.umaxpro.api.model.Run;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.api.model.RunOutput;
import org.umaxpro.internal.file.Digests;
import org.umaxpro.internal.model.Fingerprint;

/** What the models that run a {@link Program} have in common. */
public abstract class ProgramModel implements ExternalModel {
  /** Left in a folder whose program succeeded, but whose output did not give every response. */
  private static final String UNREAD = ".umaxpro-unread";

  private final Program program;
  private final Map<String, ? extends Reading> readings;
  private final String fingerprint;

  /** Completes a fingerprint with the program's inputs. */
  protected ProgramModel(
      Program program, Map<String, ? extends Reading> readings, Fingerprint fingerprint) {
    this.program = program;
    this.readings = readings;
    program.addInputsTo(fingerprint);
    this.fingerprint = fingerprint.digest();
  }

  /** Returns the parts of what is run, besides the files and the environment. */
  protected abstract Map<String, String> ownParts(Program program);

  /** Fails a run whose program has not succeeded. */
  protected abstract void checkEnd(Path folder, int exitCode)
      throws IOException, RunFailedException;

  /** Reads the named responses of a run that has succeeded. */
  protected abstract RunOutput read(Path folder, Set<String> names)
      throws IOException, RunFailedException;

  /** Says how to get a program that is missing. */
  protected String howToInstall() {
    return "install it, or give its path";
  }

  @Override
  public String description() {
    return program.commandText();
  }

  @Override
  public final List<String> responses() {
    return names(false);
  }

  @Override
  public final List<String> curves() {
    return names(true);
  }

  private List<String> names(boolean ofCurves) {
    return readings.entrySet().stream()
        .filter(entry -> entry.getValue().isCurve() == ofCurves)
        .map(Map.Entry::getKey)
        .toList();
  }

  @Override
  public final String fingerprint() {
    return fingerprint;
  }

  @Override
  public final Map<String, String> runParts() {
    Map<String, String> parts = new TreeMap<>(program.inputParts());
    parts.putAll(ownParts(program));
    return parts;
  }

  @Override
  public final Map<String, String> readings() {
    return each(reading -> Digests.of(reading.canonical()));
  }

  @Override
  public final Map<String, String> definitions() {
    return each(Reading::definition);
  }

  private Map<String, String> each(Function<Reading, String> text) {
    Map<String, String> texts = new LinkedHashMap<>();
    readings.forEach((name, reading) -> texts.put(name, text.apply(reading)));
    return texts;
  }

  @Override
  public final Map<String, String> fileDigests() {
    return program.fileDigests();
  }

  @Override
  public boolean uses(String name) {
    return program.uses(name);
  }

  @Override
  public void checkInstalled() {
    program.checkInstalled(howToInstall());
  }

  @Override
  public Invocation prepare(Run run, Path folder) throws IOException, RunFailedException {
    return program.prepare(run.point(), folder);
  }

  @Override
  public final Map<String, Double> collect(Path folder, int exitCode)
      throws IOException, RunFailedException {
    return collectOutput(folder, exitCode).responses();
  }

  @Override
  public final RunOutput collectOutput(Path folder, int exitCode)
      throws IOException, RunFailedException {
    checkEnd(folder, exitCode);
    try {
      return read(folder, readings.keySet());
    } catch (RunFailedException e) {
      Files.write(folder.resolve(UNREAD), new byte[0]);
      throw e;
    }
  }

  @Override
  public final Map<String, Double> takeFrom(Map<String, Curve> curves, Set<String> names)
      throws RunFailedException {
    return Readings.takeFrom(readings, curves, names);
  }

  @Override
  public final boolean failedOnlyToRead(Path folder) {
    return Files.exists(folder.resolve(UNREAD));
  }

  @Override
  public RunOutput reread(Path folder, Set<String> names) throws IOException, RunFailedException {
    return read(folder, names);
  }
}
