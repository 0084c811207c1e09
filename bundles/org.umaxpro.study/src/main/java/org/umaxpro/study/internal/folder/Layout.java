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
import org.umaxpro.internal.text.TextFiles;

/** Where things are in a result folder. */
public record Layout(Path root) {
  private static final String MANIFEST = "manifest.json";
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

  public String studyText() throws IOException {
    return TextFiles.read(study(), Integer.MAX_VALUE - 1);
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
      Files.copy(study(), attic.resolve(study().getFileName()));
      Files.copy(design(), attic.resolve(design().getFileName()));
      for (Path path : List.of(executors(), work(), journal())) {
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
