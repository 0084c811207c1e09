package org.umaxpro.study.internal.folder;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Setting;
import org.umaxpro.internal.file.DurableFiles;
import org.umaxpro.internal.json.Json;
import org.umaxpro.internal.text.TextFiles;
import org.umaxpro.internal.tree.Tree;

/**
 * Marks a folder as ours, and says whose runs it holds.
 *
 * @param source the study file, whose folder the stored copy's paths start from
 * @param fromTable whether the runs were made elsewhere
 * @param sampling where the first design came from
 * @param extensions the points added to each replicate since, step by step
 * @param retryBefore the failures in so many of the journal's first lines are to be retried
 */
public record Manifest(
    Path source,
    boolean fromTable,
    List<String> responses,
    Map<String, Object> identity,
    Map<String, Object> sampling,
    List<Integer> extensions,
    long retryBefore) {

  /** The format of the folder and of each JSON file in it. */
  public static final int FORMAT = 1;

  private static final String APPLICATION = "umaxpro";
  private static final int MAX_BYTES = 64 << 20;

  /** Reads a folder's manifest; empty if the folder is not ours. */
  public static Optional<Manifest> find(Layout layout) throws IOException {
    Path file = layout.manifest();
    if (!Files.isRegularFile(file) || Files.size(file) > MAX_BYTES) {
      return Optional.empty();
    }
    Object tree;
    try {
      tree = Json.parse(TextFiles.read(file, MAX_BYTES));
    } catch (Json.SyntaxException | InvalidInputException someoneElses) {
      return Optional.empty();
    }
    return Tree.text(tree, "application").equals(APPLICATION)
        ? Optional.of(of(tree, layout))
        : Optional.empty();
  }

  public static Manifest read(Layout layout) throws IOException {
    return find(layout)
        .orElseThrow(
            () ->
                layout.error(
                    Files.isDirectory(layout.root())
                        ? "this is not a result folder, as it has no readable manifest.json of umaxpro; name the folder that 'run' wrote"
                        : (Files.exists(layout.root())
                                ? "this is a file"
                                : "there is no such folder")
                            + "; name the result folder that 'run' wrote, by default STUDY-results"));
  }

  private static Manifest of(@Nullable Object tree, Layout layout) {
    Setting root = Setting.of(tree).at(Location.of(layout.manifest()));
    if (root.get("format").asInt(1, Integer.MAX_VALUE) > FORMAT) {
      throw root.error("a later release wrote this folder; upgrade umaxpro to open it");
    }
    Map<String, Object> sampling = new LinkedHashMap<>(Tree.map(tree, "sampling"));
    for (String count : List.of("n", "replicates")) {
      sampling.put(count, root.get("sampling").get(count).asInt(1, Integer.MAX_VALUE));
    }
    // A folder may have moved with its study, or without it.
    Path nearby =
        layout
            .root()
            .toAbsolutePath()
            .resolve(root.get("source").get("relative").asText())
            .normalize();
    Path original = Path.of(root.get("source").get("absolute").asText());
    boolean movedTogether = Files.exists(nearby.resolve(root.get("source").get("file").asText()));
    Path folder = movedTogether ? nearby : original;
    return new Manifest(
        folder.resolve(root.get("source").get("file").asText()),
        root.get("from_table").asBoolean(),
        root.get("responses").asList().stream().map(Setting::asText).toList(),
        Tree.map(tree, "identity"),
        sampling,
        root.get("extensions").asList().stream()
            .map(added -> added.asInt(1, Integer.MAX_VALUE))
            .toList(),
        root.get("retry_before").asLong(0, Long.MAX_VALUE));
  }

  public void write(Layout layout) throws IOException {
    Path folder = source.resolveSibling("").toAbsolutePath().normalize();
    Path here = layout.root().toAbsolutePath().normalize();
    Path relative =
        Objects.equals(here.getRoot(), folder.getRoot()) ? here.relativize(folder) : folder;
    Map<String, Object> tree =
        Tree.of(
            "application", APPLICATION,
            "format", FORMAT,
            "source",
                Tree.of(
                    "file", String.valueOf(source.getFileName()),
                    "relative", relative.toString().replace(File.separatorChar, '/'),
                    "absolute", folder.toString()),
            "from_table", fromTable,
            "responses", responses,
            "identity", identity,
            "sampling", sampling,
            "extensions", extensions,
            "retry_before", retryBefore);
    DurableFiles.writeText(layout.manifest(), out -> out.write(Json.pretty(tree)));
  }

  /** Returns false for a table taken as given, which has no design of the study's. */
  public boolean hasDrawnDesign() {
    return !fromTable || sampling.containsKey("seed");
  }

  public int replicates() {
    return (int) Tree.number(sampling, "replicates");
  }

  /** Returns the number of runs in each replicate. */
  public int size() {
    return (int) Tree.number(sampling, "n") + extensions.stream().mapToInt(Integer::intValue).sum();
  }

  public long seed() {
    return Setting.of(sampling)
        .find("seed")
        .map(seed -> seed.asLong(Long.MIN_VALUE, Long.MAX_VALUE))
        .orElse(1L);
  }

  public Manifest withSource(Path file) {
    return new Manifest(file, fromTable, responses, identity, sampling, extensions, retryBefore);
  }

  public Manifest withExtensions(List<Integer> steps) {
    return new Manifest(
        source, fromTable, responses, identity, sampling, List.copyOf(steps), retryBefore);
  }

  public Manifest withRetryBefore(long lines) {
    return new Manifest(source, fromTable, responses, identity, sampling, extensions, lines);
  }

  /** Says why a study with this identity may not use the folder's runs; empty if it may. */
  public Optional<String> conflict(Map<String, Object> current, boolean currentFromTable) {
    if (fromTable != currentFromTable) {
      return Optional.of(
          fromTable ? "its runs were imported from a table" : "its runs were made by 'run'");
    }
    return Identity.difference(identity, current)
        .map(what -> what + " has changed since its runs were made");
  }

  /** Says why a study with these sampling choices may not use the design; empty if it may. */
  public Optional<String> designConflict(Map<String, Object> choices) {
    if (!Tree.text(sampling, "design").equals(Tree.text(choices, "design"))) {
      return Optional.of("its runs are on another design");
    }
    for (String key : choices.keySet()) {
      String stored = Tree.text(sampling, key);
      String wanted = Tree.text(choices, key);
      boolean isSize = key.equals("n");
      if (!stored.equals(wanted) && !(isSize && wanted.equals(String.valueOf(size())))) {
        return Optional.of(
            "its design was drawn with "
                + key
                + " "
                + stored
                + ", not "
                + wanted
                + (isSize ? " ('umaxpro extend' adds runs to it)" : ""));
      }
    }
    return Optional.empty();
  }
}
