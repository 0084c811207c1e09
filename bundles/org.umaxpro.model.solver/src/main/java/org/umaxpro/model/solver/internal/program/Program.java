package org.umaxpro.model.solver.internal.program;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.InputPoint;
import org.umaxpro.api.model.Invocation;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.file.Digests;
import org.umaxpro.internal.model.Fingerprint;
import org.umaxpro.model.solver.internal.template.InputFile;
import org.umaxpro.model.solver.internal.template.InputFiles;
import org.umaxpro.model.solver.internal.template.Placeholders;
import org.umaxpro.model.solver.internal.template.StudyPaths;
import org.umaxpro.model.solver.internal.template.Template;

/** A program with all that one run of it needs. Immutable. */
public final class Program {
  private static final Pattern VARIABLE_NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

  private final Executable executable;
  private final List<Template> arguments = new ArrayList<>();
  private final Map<String, Template> environment = new TreeMap<>();
  private final Map<String, String> writtenEnvironment = new TreeMap<>();
  private final Optional<Duration> timeout;
  private final List<InputFile> files;
  private final List<Path> sources;
  private final Set<String> used;

  /** Scripts that are run where they lie, with their digests. */
  private final Map<Path, String> runInPlace = new LinkedHashMap<>();

  private final List<String> writtenWords = new ArrayList<>();

  /** Reads {@code environment} and {@code timeout}, once the model's files are known. */
  public Program(
      Setting section, CommandLine command, InputFiles files, Placeholders placeholders) {
    this.executable = command.executable();
    writtenWords.add(executable.written().asText());
    executable.ownFile().ifPresent(file -> watch(file, executable.written()));
    for (Setting argument : command.arguments()) {
      arguments.add(Template.of(argument, placeholders));
      writtenWords.add(argument.asText());
      var file = new File(argument.asText());
      if (file.isAbsolute() && file.isFile() && StudyPaths.isNamedAsScript(file.toPath())) {
        watch(file.toPath(), argument);
      }
    }
    section
        .find("environment")
        .map(Setting::asMap)
        .orElse(Map.of())
        .forEach(
            (name, value) -> {
              if (!VARIABLE_NAME.matcher(name).matches()) {
                throw value.error("an environment variable's name has letters, digits and _ only");
              }
              environment.put(name, Template.of(value, placeholders));
              writtenEnvironment.put(name, value.asText());
            });
    this.timeout = section.find("timeout").map(Setting::asDuration);
    this.files = files.all();
    this.sources = files.sources();
    this.used = placeholders.used();
  }

  /** Returns a model type's own keys, with those that every program takes. */
  public static String[] keys(String... own) {
    return Stream.concat(
            Stream.of(own), Stream.of("type", "responses", "files", "timeout", "environment"))
        .toArray(String[]::new);
  }

  private void watch(Path file, Setting written) {
    try {
      runInPlace.put(file, Digests.of(file));
    } catch (IOException e) {
      throw written.error("cannot read " + file + ": " + e);
    }
  }

  /** Writes the input files, and returns what to start. */
  public Invocation prepare(InputPoint point, Path folder) throws IOException, RunFailedException {
    for (Map.Entry<Path, String> script : runInPlace.entrySet()) {
      InputFiles.checkUnchanged(script.getKey(), script.getValue(), script.getKey());
    }
    for (InputFile file : files) {
      file.writeInto(folder, point);
    }
    List<String> words = new ArrayList<>(List.of(executable.word()));
    for (Template argument : arguments) {
      words.add(argument.render(point));
    }
    Map<String, String> variables = new LinkedHashMap<>();
    for (Map.Entry<String, Template> variable : environment.entrySet()) {
      variables.put(variable.getKey(), variable.getValue().render(point));
    }
    if (executable.word().startsWith("./")) {
      // Listed as the program, so it is one, whatever mode an archive left it with.
      folder.resolve(executable.word()).toFile().setExecutable(true);
    }
    Invocation invocation = Invocation.of(words).withEnvironment(variables);
    return timeout.map(invocation::withTimeout).orElse(invocation);
  }

  /** Adds the program's name and arguments, and the contents of scripts that are not copied. */
  public void addCommandTo(Fingerprint fingerprint) {
    fingerprint.add(writtenWords.toArray(String[]::new));
    fingerprint.add(runInPlace.values().toArray(String[]::new));
  }

  /** Adds the input files and the environment. */
  public void addInputsTo(Fingerprint fingerprint) {
    files.forEach(
        file -> fingerprint.add(file.name(), file.digest(), file.isCopy() ? "copy" : "template"));
    writtenEnvironment.forEach(fingerprint::add);
  }

  /** Returns a digest of what {@link #addCommandTo} adds. */
  public String commandDigest() {
    var digest = new Fingerprint("command");
    addCommandTo(digest);
    return digest.digest();
  }

  /** Returns the command as it was written. */
  public String commandText() {
    return String.join(" ", writtenWords);
  }

  /** Returns what {@link #addInputsTo} adds, under names for messages. */
  public Map<String, String> inputParts() {
    Map<String, String> parts = new TreeMap<>();
    files.forEach(
        file ->
            parts.put(
                "the model's file " + file.name(),
                file.digest() + (file.isCopy() ? "" : " filled in")));
    writtenEnvironment.forEach(
        (name, value) -> parts.put("the environment variable " + name, Digests.of(value)));
    return parts;
  }

  /** Returns where the input files, and the scripts that are run in place, lie. */
  public List<Path> sources() {
    return Stream.concat(sources.stream(), runInPlace.keySet().stream()).toList();
  }

  /** Returns the digest of each input file, by its name in a run's folder. */
  public Map<String, String> fileDigests() {
    Map<String, String> digests = new TreeMap<>();
    files.forEach(file -> digests.put(file.name(), file.digest()));
    return digests;
  }

  /** Returns whether a placeholder refers to a variable or constant. */
  public boolean uses(String name) {
    return used.contains(name);
  }

  /** Refuses a program that this machine lacks; {@code remedy} says how to get it. */
  public void checkInstalled(String remedy) {
    executable.checkInstalled(writtenEnvironment, remedy);
  }
}
