package org.umaxpro.executor.slurm.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.internal.run.Excerpts;
import org.umaxpro.internal.run.Pauses;
import org.umaxpro.internal.run.SearchPath;

/** SLURM's commands. */
final class Slurm {
  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static final Pattern FILTERS =
      Pattern.compile("SQUEUE_.*|SCANCEL_.*|SBATCH_(WAIT|CLUSTERS|SIGNAL|REQUEUE|ARRAY_INX)");

  private final Monitor monitor;

  Slurm(Monitor monitor) {
    this.monitor = monitor;
  }

  /** Returns the most tasks that one array may have here. */
  int largestArray() throws IOException {
    if (SearchPath.find("scontrol").isEmpty()) {
      return 1000;
    }
    String config;
    try {
      config = run("scontrol", "show", "config");
    } catch (IOException hiddenFromUsers) {
      // An array that is too large is refused, and then halved.
      return 1000;
    }
    // Indices start at 0, so MaxArraySize is itself the number of tasks.
    int largest = number(config, "MaxArraySize", 1000);
    if (largest == 0) {
      throw new InvalidInputException("this cluster allows no job arrays: its MaxArraySize is 0");
    }
    largest = Math.min(largest, number(config, "max_array_tasks", largest));
    return Math.max(1, Math.min(largest, number(config, "MaxJobCount", 10_000) / 2));
  }

  /** Asks about all arrays in one call. */
  JobQueue queue(Collection<JobArray> arrays) throws IOException {
    if (arrays.isEmpty()) {
      return JobQueue.parse("");
    }
    String names = arrays.stream().map(JobArray::name).collect(Collectors.joining(","));
    return JobQueue.parse(
        run(
            "squeue",
            "--noheader",
            "--all",
            "--array",
            "--states=all",
            "--name=" + names,
            "--format=" + JobQueue.FORMAT));
  }

  /** Returns whether the user is known to have any job in the queue, ours or not. */
  boolean hasJobs() {
    try {
      String user = "--user=" + System.getProperty("user.name");
      return !run("squeue", "--noheader", "--all", user, "--format=%i").isBlank();
    } catch (IOException unknown) {
      return false;
    }
  }

  void cancel(String name) throws IOException {
    run("scancel", "--name=" + name);
  }

  /** Leaves out the user's defaults that would hide jobs, cut them short, or make sbatch wait. */
  static ProcessBuilder command(List<String> words) {
    var builder = new ProcessBuilder(words);
    builder.environment().keySet().removeIf(name -> FILTERS.matcher(name).matches());
    return builder;
  }

  private String run(String... words) throws IOException {
    Path out = Files.createTempFile("umaxpro-", ".out");
    Path err = Files.createTempFile("umaxpro-", ".err");
    try {
      Process process =
          command(List.of(words)).redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        process.getOutputStream().close();
        if (!Pauses.until(() -> !process.isAlive(), PATIENCE, monitor)) {
          throw new IOException(
              words[0] + " did not answer in " + PATIENCE.toMinutes() + " minutes");
        }
      } finally {
        process.destroyForcibly();
      }
      if (process.exitValue() != 0) {
        throw new IOException(words[0] + " failed: " + Excerpts.tail(err));
      }
      return new String(Files.readAllBytes(out), UTF_8);
    } finally {
      Files.deleteIfExists(out);
      Files.deleteIfExists(err);
    }
  }

  private static int number(String config, String key, int otherwise) {
    Matcher entry = Pattern.compile("(?i)\\b" + key + "\\s*=\\s*(\\d{1,9})").matcher(config);
    return entry.find() ? Integer.parseInt(entry.group(1)) : otherwise;
  }
}
