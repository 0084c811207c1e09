package org.umaxpro.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A program, its folder and its environment. Immutable. */
public final class Command {
  /** Only a hang takes this long, even on a busy machine. */
  static final Duration PATIENCE = Duration.ofMinutes(5);

  private final Path folder;
  private final List<String> words;
  private final Map<String, String> environment;

  private Command(Path folder, List<String> words, Map<String, String> environment) {
    this.folder = folder;
    this.words = words;
    this.environment = environment;
  }

  public static Command of(Path folder, String... words) {
    return new Command(folder, List.of(words), Map.of());
  }

  public Command env(String name, String value) {
    Map<String, String> changed = new HashMap<>(environment);
    changed.put(name, value);
    return new Command(folder, words, changed);
  }

  /** Runs to the end with empty input. Arguments may be paths or numbers. */
  public Result run(Object... arguments) {
    try (Running running = start(arguments)) {
      running.process().getOutputStream().close();
      return running.await();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Running start(Object... arguments) {
    List<String> line = new ArrayList<>(words);
    for (Object argument : arguments) {
      line.add(argument.toString());
    }
    try {
      Path out = Files.createTempFile("command-", ".out");
      Path err = Files.createTempFile("command-", ".err");
      ProcessBuilder builder = new ProcessBuilder(line).directory(folder.toFile());
      builder.environment().putAll(environment);
      builder.redirectOutput(out.toFile()).redirectError(err.toFile());
      return new Running(builder.start(), out, err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What a finished process left. */
  public record Result(int exit, String out, String err) {
    /** Asserts the exit code, and shows both outputs if it differs. */
    public Result expectExit(int expected) {
      assertThat(exit).as("exit code; output:%n%s%nerrors:%n%s", out, err).isEqualTo(expected);
      return this;
    }

    public Result expectSuccess() {
      return expectExit(0);
    }
  }

  /** A started process. Closing it kills it and its descendants. */
  public static final class Running implements AutoCloseable {
    private final Process process;
    private final Path out;
    private final Path err;

    private Running(Process process, Path out, Path err) {
      this.process = process;
      this.out = out;
      this.err = err;
    }

    public Process process() {
      return process;
    }

    /** Standard output so far. */
    public String out() {
      return read(out);
    }

    /** Standard error so far. */
    public String err() {
      return read(err);
    }

    /** Sends a signal such as INT, TERM or KILL to the process alone. */
    public void signal(String name) {
      of(out.getParent(), "sh", "-c", "kill -s " + name + " " + process.pid())
          .run()
          .expectSuccess();
    }

    public Result await() {
      try {
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
            .as(() -> "the process ended; output:\n" + out() + "\nerrors:\n" + err())
            .isTrue();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IllegalStateException(e);
      }
      return new Result(process.exitValue(), out(), err());
    }

    @Override
    public void close() throws IOException {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroyForcibly().onExit().join();
      descendants.forEach(ProcessHandle::destroyForcibly);
      Files.deleteIfExists(out);
      Files.deleteIfExists(err);
    }

    private static String read(Path file) {
      try {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
