package org.umaxpro.study.internal.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.model.Run;
import org.umaxpro.internal.file.DurableFiles;

/** Where things are in a result folder. */
public record Layout(Path root) {
  private static final String MANIFEST = "manifest.json";
  private static final int LONGEST_NAME = 64;
  private static final String LOCK = ".umaxpro-lock";

  /** What a process leaves if it dies before its manifest is written. */
  private static final Set<String> LEFTOVERS = Set.of(LOCK, MANIFEST + DurableFiles.PARTIAL_SUFFIX);

  public Path manifest() {
    return root.resolve(MANIFEST);
  }

  Path lock() {
    return root.resolve(LOCK);
  }

  public Path study() {
    return root.resolve("study.yaml");
  }

  public Path design() {
    return root.resolve("design.csv");
  }

  public Path journal() {
    return root.resolve("journal.jsonl");
  }

  public Path runs() {
    return root.resolve("runs.csv");
  }

  public Path failures() {
    return root.resolve("failures.csv");
  }

  public Path summary() {
    return root.resolve("summary.json");
  }

  public Path surrogate() {
    return root.resolve("surrogate.json");
  }

  public Path report() {
    return root.resolve("report.html");
  }

  Path curves() {
    return root.resolve("curves");
  }

  /** Returns the folder of the curves' statistics. */
  public Path bands() {
    return root.resolve("bands");
  }

  /** Returns a response's name without what a file system might refuse or obey. */
  public static String fileName(String name) {
    String safe = name.replaceAll("[^A-Za-z0-9_-]", "_");
    return safe.substring(0, Math.min(safe.length(), LONGEST_NAME));
  }

  public Path work() {
    return root.toAbsolutePath().resolve("work");
  }

  /** Returns an attempt's own folder, so that a retry keeps the evidence of the failure. */
  public Path work(Run run) {
    String attempt = run.attempt() == 1 ? "" : "-attempt-" + run.attempt();
    return work().resolve(String.format(Locale.ROOT, "run-%04d%s", run.number(), attempt));
  }

  /** Returns the folder that holds each executor's own folder. */
  public Path executors() {
    return root.toAbsolutePath().resolve("executor");
  }

  /** Returns the ids of the executors that have worked here. */
  public List<String> executorIds() throws IOException {
    if (!Files.isDirectory(executors())) {
      return List.of();
    }
    try (Stream<Path> folders = Files.list(executors())) {
      return folders
          .filter(Files::isDirectory)
          .map(folder -> String.valueOf(folder.getFileName()))
          .sorted()
          .toList();
    }
  }

  public Path executor(String id) {
    return executors().resolve(id);
  }

  /** Returns whether a study can start here without touching anybody's files. */
  public boolean isFree() throws IOException {
    if (!Files.isDirectory(root)) {
      return !Files.exists(root, LinkOption.NOFOLLOW_LINKS);
    }
    try (Stream<Path> entries = Files.list(root)) {
      return entries.allMatch(entry -> LEFTOVERS.contains(String.valueOf(entry.getFileName())));
    }
  }

  /** Removes the estimates, which new runs are about to outdate. */
  public void clearResults() throws IOException {
    for (Path file : List.of(summary(), report(), surrogate(), runs(), failures())) {
      Files.deleteIfExists(file);
    }
    DurableFiles.deleteTree(bands());
  }

  /** Moves what a study left out of the way. Any prefix of the moves leaves a folder that opens. */
  public void supersede() throws IOException {
    clearResults();
    if (Files.exists(journal())) {
      int number = 1;
      while (Files.exists(root.resolve("superseded-" + number))) {
        number++;
      }
      Path attic = Files.createDirectory(root.resolve("superseded-" + number));
      for (Path file : List.of(manifest(), study(), design())) {
        if (Files.exists(file)) {
          Files.copy(file, attic.resolve(file.getFileName()));
        }
      }
      for (Path path : List.of(executors(), work(), curves(), journal())) {
        if (Files.exists(path)) {
          Files.move(path, attic.resolve(path.getFileName()));
        }
      }
    }
    Files.deleteIfExists(design());
  }

  public InvalidInputException error(String problem) {
    return new InvalidInputException(Location.of(root), problem);
  }
}
