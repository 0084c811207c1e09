package org.umaxpro.executor.slurm.internal;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.internal.file.DurableFiles;

/**
 * The folder of one job array. Its list of tasks is on disk before sbatch is called, and its name
 * is also the job's, so the job can be found whenever umaxpro was killed.
 */
final class JobArray {
  static final int MOST_TASKS = 10_000;

  private static final String PREFIX = "umaxpro-";
  private static final String FORMAT = "format 1";
  private static final String TASKS = "tasks";
  private static final String JOB_ID = "job-id";
  private static final String CANCELLED = "cancelled";

  private final Path folder;
  private final List<String> identities;

  private JobArray(Path folder, List<String> identities) {
    this.folder = folder;
    this.identities = identities;
  }

  /**
   * Names a new array, with a task for each attempt. Nothing counts until it is {@link #store}d.
   */
  static JobArray create(Path stateFolder, List<String> identities) throws IOException {
    String name = PREFIX + UUID.randomUUID().toString().replace("-", "").substring(20);
    return new JobArray(
        Files.createDirectories(stateFolder.resolve(name)), List.copyOf(identities));
  }

  static List<JobArray> all(Path stateFolder) throws IOException {
    List<JobArray> arrays = new ArrayList<>();
    if (Files.isDirectory(stateFolder)) {
      try (var folders = Files.newDirectoryStream(stateFolder, PREFIX + "*")) {
        for (Path folder : folders) {
          read(folder).ifPresent(arrays::add);
        }
      }
    }
    return arrays;
  }

  private static Optional<JobArray> read(Path folder) throws IOException {
    List<String> lines;
    try {
      lines = Files.readAllLines(folder.resolve(TASKS));
    } catch (NoSuchFileException neverSubmitted) {
      return Optional.empty();
    }
    if (lines.isEmpty() || !lines.get(0).equals(FORMAT)) {
      throw new InvalidInputException(
          Location.of(folder.resolve(TASKS)),
          "a newer umaxpro submitted these jobs; collect them with it");
    }
    return Optional.of(new JobArray(folder, List.copyOf(lines.subList(1, lines.size()))));
  }

  void store() throws IOException {
    DurableFiles.writeText(
        file(TASKS), out -> out.write(FORMAT + "\n" + String.join("\n", identities) + "\n"));
    DurableFiles.syncFolderOf(folder);
  }

  void delete() throws IOException {
    Files.deleteIfExists(file(TASKS));
    try {
      DurableFiles.deleteTree(folder);
    } catch (IOException stillOpenOnANode) {
      // Without its list of tasks, what is left of the folder means nothing.
    }
  }

  String name() {
    return String.valueOf(folder.getFileName());
  }

  Path folder() {
    return folder;
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  List<Task> tasks() {
    return IntStream.range(0, identities.size())
        .mapToObj(i -> new Task(this, i, identities.get(i)))
        .toList();
  }

  /** One listing spares a shared file system a look-up for each task. */
  List<Path> exitFiles() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(Task.EXIT)).toList();
    }
  }

  /** Returns the job's number; empty while it is in doubt whether SLURM has the job. */
  Optional<String> jobId() throws IOException {
    try {
      return Optional.of(Files.readString(file(JOB_ID)).strip());
    } catch (NoSuchFileException inDoubt) {
      return Optional.empty();
    }
  }

  void noteJobId(String id) throws IOException {
    DurableFiles.writeText(file(JOB_ID), out -> out.write(id + "\n"));
  }

  void markCancelled() throws IOException {
    try {
      Files.write(file(CANCELLED), new byte[0]);
    } catch (NoSuchFileException collectedMeanwhile) {
      // There is nothing left to cancel.
    }
  }

  boolean isCancelled() {
    return Files.exists(file(CANCELLED));
  }

  /** Creates a file, and returns whether this call was the first to. NFS does that atomically. */
  boolean claim(String name) throws IOException {
    try {
      Files.createFile(file(name));
      return true;
    } catch (FileAlreadyExistsException taken) {
      return false;
    }
  }
}
