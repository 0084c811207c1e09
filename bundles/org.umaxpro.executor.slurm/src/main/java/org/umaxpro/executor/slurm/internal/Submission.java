package org.umaxpro.executor.slurm.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umaxpro.api.Monitor;
import org.umaxpro.internal.run.Excerpts;
import org.umaxpro.internal.run.ExternalRuns;
import org.umaxpro.internal.run.Pauses;

/**
 * Hands one job array to sbatch, so that any later process can tell whether SLURM took it. sbatch
 * may outlive a killed umaxpro, so a small script around it keeps its answer in the array's folder.
 */
final class Submission {
  private static final String SUBMITTER = "submitter";
  private static final String ANSWER = "sbatch.out";
  private static final String COMPLAINT = "sbatch.err";
  private static final String EXIT = "sbatch.exit";
  private static final String WRAPPER =
      "(set -C; echo $$ >"
          + SUBMITTER
          + ") || exit 1; sbatch \"$@\" >"
          + ANSWER
          + " 2>"
          + COMPLAINT
          + "; echo $? >"
          + EXIT;

  private static final Pattern JOB_ID =
      Pattern.compile("(?m)^(?:Submitted batch job )?(\\d+)(;.*)?$");

  /** sbatch itself tries again for several minutes while the scheduler is full. */
  private static final Duration PATIENCE = Duration.ofMinutes(30);

  /** Time for a request that was sent just before a kill to reach the queue. */
  private static final Duration IN_FLIGHT = Duration.ofSeconds(2);

  private final JobArray array;
  private final Slurm slurm;
  private final Monitor monitor;

  Submission(JobArray array, Slurm slurm, Monitor monitor) {
    this.array = array;
    this.slurm = slurm;
    this.monitor = monitor;
  }

  /** Calls sbatch, and returns its complaint if it refused. The array is then deleted. */
  Optional<String> submit(List<String> options) throws IOException {
    array.store();
    List<String> words =
        new ArrayList<>(List.of("/bin/sh", "-c", WRAPPER, array.name(), "--ntasks=1"));
    words.addAll(options);
    words.addAll(
        List.of(
            "--parsable",
            "--no-requeue",
            "--job-name=" + array.name(),
            "--output=" + logPattern(),
            JobScripts.JOB));
    Process process =
        Slurm.command(words)
            .directory(array.folder().toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    process.getOutputStream().close();
    awaitEnd(process.toHandle());
    String complaint = Excerpts.tail(array.file(COMPLAINT));
    return resolve(Refusal.of(complaint) == Refusal.UNCERTAIN)
        ? Optional.empty()
        : Optional.of(complaint);
  }

  /** Finds out what became of a submission that was interrupted, and deletes it if nothing did. */
  boolean recover() throws IOException {
    if (array.claim(SUBMITTER)) {
      array.delete();
      return false;
    }
    String pid = Excerpts.tail(array.file(SUBMITTER));
    Optional<ProcessHandle> submitter =
        pid.matches("\\d{1,18}") ? ProcessHandle.of(Long.parseLong(pid)) : Optional.empty();
    if (submitter.isPresent() && isOurs(submitter.get())) {
      monitor.info("waiting for the sbatch of an earlier umaxpro");
      awaitEnd(submitter.get());
    }
    return resolve(true);
  }

  private boolean isOurs(ProcessHandle process) {
    return process.info().commandLine().orElse("").contains(array.name());
  }

  private void awaitEnd(ProcessHandle submitter) throws IOException {
    // A process that nobody has reaped counts as alive, but has no command any more.
    if (!Pauses.until(
        () ->
            !submitter.isAlive()
                || Files.exists(array.file(EXIT))
                || submitter.info().command().isEmpty(),
        PATIENCE,
        monitor)) {
      throw new IOException("sbatch did not answer in " + PATIENCE.toMinutes() + " minutes");
    }
  }

  private boolean resolve(boolean mayHaveArrived) throws IOException {
    Optional<String> id = answer();
    if (id.isEmpty()
        && (mayHaveArrived || ExternalRuns.exitCode(array.file(EXIT)).orElse(0) == 0)) {
      Pauses.pause(IN_FLIGHT, monitor);
      id = slurm.queue(List.of(array)).jobId(array).or(this::answer);
      if (id.isEmpty() && closeUnstartedTasks()) {
        id = Optional.of("unknown");
      }
    }
    if (id.isEmpty()) {
      array.delete();
      return false;
    }
    array.noteJobId(id.get());
    return true;
  }

  /** Returns whether any task has started, as when the job ran so long ago that SLURM forgot it. */
  private boolean closeUnstartedTasks() throws IOException {
    boolean anyStarted = false;
    for (Task task : array.tasks()) {
      if (task.forestall()) {
        task.close();
      } else {
        anyStarted = true;
      }
    }
    return anyStarted;
  }

  private Optional<String> answer() {
    Matcher id = JOB_ID.matcher(Excerpts.tail(array.file(ANSWER)).replace(" | ", "\n"));
    return id.find() ? Optional.of(id.group(1)) : Optional.empty();
  }

  /** SLURM expands a percent sign anywhere in the path. */
  private String logPattern() {
    return array.folder().toString().replace("%", "%%") + "/%a" + Task.LOG;
  }
}
