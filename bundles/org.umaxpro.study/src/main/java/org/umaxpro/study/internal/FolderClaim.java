package org.umaxpro.study.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.internal.decimal.Decimals;
import org.umaxpro.study.internal.definition.Definition;
import org.umaxpro.study.internal.definition.Sampling;
import org.umaxpro.study.internal.folder.Identity;
import org.umaxpro.study.internal.folder.Layout;
import org.umaxpro.study.internal.folder.Manifest;

/** A study's claim to a folder: which folders hold its runs, and which it must leave alone. */
final class FolderClaim {
  private final Definition study;
  private final Optional<Sampling> sampling;
  private final boolean elsewhere;
  private final Map<String, Object> identity;

  FolderClaim(Definition study, Optional<Sampling> sampling, boolean elsewhere) {
    this.study = study;
    this.sampling = sampling;
    this.elsewhere = elsewhere;
    this.identity = Identity.of(study, elsewhere ? Optional.empty() : study.model());
  }

  Map<String, Object> identity() {
    return identity;
  }

  /** Says why the study may not use a folder's runs; empty if it may. */
  Optional<String> conflict(Layout layout, Manifest stored) throws IOException {
    if (stored.fromTable() != elsewhere) {
      return Optional.of(
          elsewhere ? "its runs were made by 'run'" : "its runs were imported from a table");
    }
    if (stored.source().isPresent() != study.source().isPresent()) {
      return Optional.of(
          stored.source().isPresent() ? "its study is a file" : "its study was built in code");
    }
    return Identity.difference(
            (elsewhere ? stored : EarlierManifest.completed(layout, stored, study)).identity(),
            identity)
        // A table may give all of a design's results anew, but a method builds on its earlier ones.
        .or(
            () ->
                elsewhere && study.reliability().isPresent()
                    ? changedInModel(layout)
                    : Optional.empty())
        .map(what -> sinceItsRuns(what, layout))
        .or(
            () ->
                sampling
                    .filter(any -> stored.hasDrawnDesign())
                    .flatMap(
                        wanted ->
                            stored.designConflict(
                                wanted.choices(), study.words(Definition.Remedy.EXTEND))));
  }

  /** A distribution or a model may have changed only because a constant is no longer set. */
  private String sinceItsRuns(String what, Layout layout) {
    Map<String, Double> before = storedConstants(layout);
    String changes =
        changedConstants(layout)
            .map(name -> name + " was " + Decimals.exact(before.getOrDefault(name, Double.NaN)))
            .collect(Collectors.joining(", "));
    return what
        + " has changed since its runs were made"
        + (changes.isEmpty() ? "" : " (" + changes + ")");
  }

  private Optional<String> changedInModel(Layout layout) {
    return changedConstants(layout)
        .filter(name -> study.model().filter(model -> model.uses(name)).isPresent())
        .findFirst()
        .map(name -> "the constant " + name);
  }

  /**
   * Says what may have changed the model of runs made elsewhere, which only the user can tell.
   *
   * @param answered whether earlier results stay, which another value of a model's constant rules
   *     out
   */
  void checkChanges(Layout layout, boolean answered, Monitor monitor) {
    Optional<String> constant = answered ? changedInModel(layout) : Optional.empty();
    if (constant.isPresent()) {
      throw refusal(layout, sinceItsRuns(constant.get(), layout));
    }
    List<String> changes = new ArrayList<>();
    if (study.model().isEmpty()) {
      changedConstants(layout).forEach(name -> changes.add("the constant " + name));
    } else if (storedCopy(layout)
        .filter(copy -> !copy.modelSettings().equals(study.modelSettings()))
        .isPresent()) {
      changes.add("the model");
    }
    if (!changes.isEmpty()) {
      monitor.warning(
          layout.root()
              + " keeps the runs from before the change to "
              + String.join(" and ", changes)
              + ". If that changes what a run gives, undo it or use another folder");
    }
  }

  /** The identity of runs made elsewhere has no constants, as it must do without the model. */
  private Stream<String> changedConstants(Layout layout) {
    Map<String, Double> before = storedConstants(layout);
    return study.constants().keySet().stream()
        .filter(
            name ->
                before.containsKey(name) && !before.get(name).equals(study.constants().get(name)));
  }

  private Map<String, Double> storedConstants(Layout layout) {
    return storedCopy(layout).map(Definition::constants).orElse(Map.of());
  }

  private Optional<Definition> storedCopy(Layout layout) {
    try {
      return study.earlierVersion(layout.study());
    } catch (IOException | InvalidInputException aboutToBeReplaced) {
      return Optional.empty();
    }
  }

  /** Returns a folder's manifest, or nothing if it is free. Somebody else's folder is refused. */
  Optional<Manifest> inspect(Layout layout) throws IOException {
    // In this order, a manifest that appears meanwhile is found.
    boolean free = layout.isFree();
    Optional<Manifest> manifest = Manifest.find(layout);
    if (!free && manifest.isEmpty()) {
      throw layout.error(
          "this exists and is not a result folder of umaxpro, so it is left alone; name a new or empty folder");
    }
    return manifest;
  }

  /** Refuses a folder that is neither free nor this study's. */
  void require(Layout layout) throws IOException {
    Optional<Manifest> stored = inspect(layout);
    if (stored.isPresent() && conflict(layout, stored.get()).isPresent()) {
      throw refusal(layout, stored.get());
    }
  }

  InvalidInputException refusal(Layout layout, Manifest stored) throws IOException {
    return refusal(layout, conflict(layout, stored).orElse("it holds another study"));
  }

  private static InvalidInputException refusal(Layout layout, String reason) {
    return layout.error(
        "this folder cannot be used: "
            + reason
            + ". Its runs are untouched. Undo the change to reuse them, or choose another folder");
  }

  /** Looks at all numbered folders, as the user may have deleted an earlier one. */
  Path defaultFolder(Path parent, Monitor monitor) throws IOException {
    String first = study.stem() + "-results";
    IntFunction<Layout> numbered =
        k -> new Layout(parent.resolve(k == 1 ? first : first + "-" + k));
    Optional<String> nearMiss = Optional.empty();
    for (int k : usedNumbers(parent, first)) {
      Layout layout = numbered.apply(k);
      Optional<Manifest> stored = Manifest.find(layout);
      if (stored.isPresent()) {
        Optional<String> conflict = conflict(layout, stored.get());
        if (conflict.isEmpty()) {
          return layout.root();
        }
        nearMiss = conflict.map(reason -> layout.root() + " is left alone, since " + reason);
      }
    }
    int k = 1;
    while (!numbered.apply(k).isFree()) {
      k++;
    }
    Path free = numbered.apply(k).root();
    nearMiss.ifPresent(reason -> monitor.warning(reason + "; starting afresh in " + free));
    return free;
  }

  private static List<Integer> usedNumbers(Path parent, String first) throws IOException {
    if (!Files.isDirectory(parent)) {
      return List.of();
    }
    Pattern name = Pattern.compile(Pattern.quote(first) + "(?:-([1-9]\\d{0,5}))?");
    try (Stream<Path> entries = Files.list(parent)) {
      return entries
          .map(entry -> name.matcher(String.valueOf(entry.getFileName())))
          .filter(Matcher::matches)
          .map(match -> match.group(1) == null ? 1 : Integer.parseInt(match.group(1)))
          .sorted()
          .toList();
    }
  }
}
