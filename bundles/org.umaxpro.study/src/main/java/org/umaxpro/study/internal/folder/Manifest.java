package org.umaxpro.study.internal.folder;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Setting;
import org.umaxpro.api.study.SamplingPlan;
import org.umaxpro.internal.file.DurableFiles;
import org.umaxpro.internal.json.Json;
import org.umaxpro.internal.text.TextFiles;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.study.internal.definition.Provenance;

/**
 * Marks a folder as ours, and says whose runs it holds.
 *
 * @param source the study file, whose folder the stored copy's paths start from; empty for a study
 *     built in code
 * @param fromTable whether the runs were made elsewhere
 * @param sampling where the first design came from; its {@code n} is 0 if there is none
 * @param extensions the points added to each replicate since, step by step
 * @param retryBefore the failures in so many of the journal's first lines are to be retried
 */
public record Manifest(
    Optional<Path> source,
    boolean fromTable,
    Outputs outputs,
    Map<String, Object> identity,
    Map<String, Object> sampling,
    List<Integer> extensions,
    long retryBefore) {

  /** The format of the folder and of each JSON file in it. */
  public static final int FORMAT = 1;

  /** The sampling of a study whose runs are all chosen by a method or by the host. */
  public static final Map<String, Object> NO_DESIGN =
      Collections.unmodifiableMap(Tree.of("n", 0, "replicates", 1));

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
                        ? "this is not a result folder, as it has no readable manifest.json of umaxpro; name the folder that a study wrote"
                        : (Files.exists(layout.root())
                                ? "this is a file"
                                : "there is no such folder")
                            + "; name the result folder that a study wrote, by default STUDY-results"));
  }

  private static Manifest of(@Nullable Object tree, Layout layout) {
    Setting root = Setting.of(tree).at(Location.of(layout.manifest()));
    if (root.get("format").asInt(1, Integer.MAX_VALUE) > FORMAT) {
      throw root.error("a later release wrote this folder; upgrade umaxpro to open it");
    }
    Map<String, Object> sampling = new LinkedHashMap<>(Tree.map(tree, "sampling"));
    sampling.put("n", root.get("sampling").get("n").asInt(0, Integer.MAX_VALUE));
    sampling.put("replicates", root.get("sampling").get("replicates").asInt(1, Integer.MAX_VALUE));
    return new Manifest(
        root.find("source").map(source -> locate(source, layout)),
        root.get("from_table").asBoolean(),
        Outputs.read(root),
        Tree.map(tree, "identity"),
        sampling,
        root.get("extensions").asList().stream()
            .map(added -> added.asInt(1, Integer.MAX_VALUE))
            .toList(),
        root.get("retry_before").asLong(0, Long.MAX_VALUE));
  }

  /** A folder may have moved with its study, or without it. */
  private static Path locate(Setting source, Layout layout) {
    String file = source.get("file").asText();
    Path nearby =
        layout
            .root()
            .toAbsolutePath()
            .resolve(source.get("relative").asText())
            .normalize()
            .resolve(file);
    return Files.exists(nearby) ? nearby : Path.of(source.get("absolute").asText()).resolve(file);
  }

  void write(Layout layout) throws IOException {
    Map<String, Object> tree = Tree.of("application", APPLICATION, "format", FORMAT);
    source.ifPresent(file -> tree.put("source", describe(file, layout)));
    tree.put("from_table", fromTable);
    tree.putAll(outputs.toMap());
    tree.putAll(
        Tree.of(
            "identity", identity,
            "sampling", sampling,
            "extensions", extensions,
            "retry_before", retryBefore));
    DurableFiles.writeText(layout.manifest(), out -> out.write(Json.pretty(tree)));
  }

  private static Map<String, Object> describe(Path source, Layout layout) {
    Path folder = source.resolveSibling("").toAbsolutePath().normalize();
    Path here = layout.root().toAbsolutePath().normalize();
    Path relative =
        Objects.equals(here.getRoot(), folder.getRoot()) ? here.relativize(folder) : folder;
    return Tree.of(
        "file", String.valueOf(source.getFileName()),
        "relative", relative.toString().replace(File.separatorChar, '/'),
        "absolute", folder.toString());
  }

  public List<String> responses() {
    return outputs.responses();
  }

  /** Returns false if there is no design, or only a table that was taken as given. */
  public boolean hasDrawnDesign() {
    return sampling.containsKey("seed");
  }

  /** Returns whether the design is a table's inputs, taken as they were. */
  public boolean hasGivenDesign() {
    return "table".equals(sampling.get("source"));
  }

  public SamplingPlan plan() {
    return new Provenance(sampling, extensions);
  }

  public int replicates() {
    return plan().replicates();
  }

  /** Returns the number of runs in each replicate. */
  public int size() {
    return plan().size();
  }

  public long seed() {
    return Setting.of(sampling)
        .find("seed")
        .map(seed -> seed.asLong(Long.MIN_VALUE, Long.MAX_VALUE))
        .orElse(1L);
  }

  public Manifest withSource(Optional<Path> file) {
    return new Manifest(file, fromTable, outputs, identity, sampling, extensions, retryBefore);
  }

  public Manifest withOutputs(Outputs changed) {
    return new Manifest(source, fromTable, changed, identity, sampling, extensions, retryBefore);
  }

  public Manifest withIdentity(Map<String, Object> changed) {
    return new Manifest(source, fromTable, outputs, changed, sampling, extensions, retryBefore);
  }

  public Manifest withSampling(Map<String, Object> provenance) {
    return new Manifest(source, fromTable, outputs, identity, provenance, extensions, retryBefore);
  }

  public Manifest withExtensions(List<Integer> steps) {
    return new Manifest(
        source, fromTable, outputs, identity, sampling, List.copyOf(steps), retryBefore);
  }

  Manifest withRetryBefore(long lines) {
    return new Manifest(source, fromTable, outputs, identity, sampling, extensions, lines);
  }

  /** Says why a study with these sampling choices may not use the design; empty if it may. */
  public Optional<String> designConflict(Map<String, Object> choices, String howToExtend) {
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
                + (isSize ? " (" + howToExtend + " adds runs to it)" : ""));
      }
    }
    return Optional.empty();
  }
}
