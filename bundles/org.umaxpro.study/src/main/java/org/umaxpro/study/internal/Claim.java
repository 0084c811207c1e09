package org.umaxpro.study.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.study.internal.folder.Layout;
import org.umaxpro.study.internal.folder.Manifest;

/** A study's claim to a folder: which folders hold its runs, and which it must leave alone. */
record Claim(Map<String, Object> identity, boolean fromTable, Map<String, Object> samplingChoices) {

  /** Says why the study may not use a folder's runs; empty if it may. */
  Optional<String> conflict(Manifest stored) {
    return stored
        .conflict(identity, fromTable)
        .or(
            () ->
                stored.hasDrawnDesign()
                    ? stored.designConflict(samplingChoices)
                    : Optional.empty());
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
    if (stored.isPresent() && conflict(stored.get()).isPresent()) {
      throw refusal(layout, stored.get());
    }
  }

  InvalidInputException refusal(Layout layout, Manifest stored) {
    return layout.error(
        "this folder cannot be used: "
            + conflict(stored).orElse("it holds another study")
            + ". Its runs are untouched. Undo the change to reuse them, or choose another folder");
  }

  /** Looks at all numbered folders, as the user may have deleted an earlier one. */
  Path defaultFolder(Path parent, String stem, Monitor monitor) throws IOException {
    String first = stem + "-results";
    IntFunction<Layout> numbered =
        k -> new Layout(parent.resolve(k == 1 ? first : first + "-" + k));
    Optional<String> nearMiss = Optional.empty();
    for (int k : usedNumbers(parent, first)) {
      Layout layout = numbered.apply(k);
      Optional<Manifest> stored = Manifest.find(layout);
      if (stored.isPresent()) {
        Optional<String> conflict = conflict(stored.get());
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
