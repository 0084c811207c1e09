package org.umaxpro.study.internal.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.umaxpro.api.Monitor;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.study.internal.definition.Definition;

/** The tables that are given at one time, and the responses that the folder will have with them. */
public final class Batches {
  private final Definition study;
  private final Monitor monitor;
  private final List<ResultTable> tables = new ArrayList<>();
  private final Set<String> responses;

  /**
   * Reads the tables.
   *
   * @param stored the responses of which the folder has numbers
   */
  public Batches(List<Path> files, Definition study, List<String> stored, Monitor monitor)
      throws IOException {
    this.study = study;
    this.monitor = monitor;
    List<String> needed = study.expectedResponses();
    // Conditions in code read responses by position, which no table may change.
    boolean declared = study.model().isPresent() || study.source().isEmpty();
    this.responses = new LinkedHashSet<>(declared ? needed : stored);
    for (Path file : files) {
      List<String> expected =
          Stream.concat(needed.stream(), responses.stream()).distinct().toList();
      ResultTable table = ResultTable.read(file, study, expected, monitor);
      responses.addAll(table.responses());
      tables.add(table);
    }
    for (String name : needed) {
      if (!stored.contains(name) && tables.stream().noneMatch(table -> table.gives(name))) {
        throw tables.get(0).lacks(name);
      }
    }
    if (declared) {
      leaveOut(name -> !needed.contains(name), "the study does not declare it");
    }
    // A method waits for whole runs, so it must not wait for a column that only some batches have.
    if (study.reliability().isPresent() && !stored.isEmpty()) {
      leaveOut(
          name ->
              !needed.contains(name)
                  && !(stored.contains(name) && tables.stream().allMatch(t -> t.gives(name))),
          "only some batches have it and the study does not read it");
    }
    study.questions(responses());
  }

  private void leaveOut(Predicate<String> unwanted, String reason) {
    for (String name : responses.stream().filter(unwanted).toList()) {
      monitor.warning(Spelling.quote(name) + " is left out, as " + reason);
      responses.remove(name);
    }
  }

  public List<ResultTable> tables() {
    return List.copyOf(tables);
  }

  public List<String> responses() {
    return List.copyOf(responses);
  }

  /**
   * Enters every row, and refuses a response that would then have numbers in two units.
   *
   * @param asGiven whether the user vouches for the tables' inputs
   */
  public void enter(Draft draft, boolean asGiven) throws IOException {
    for (ResultTable table : tables) {
      new TableImport(table, study, draft, asGiven, monitor).enter();
    }
    Map<String, String> units = new TreeMap<>(draft.manifest().outputs().units());
    units.keySet().removeIf(response -> !draft.earlier().remainOf(response));
    tables.forEach(table -> table.addUnitsTo(units));
    draft.make(
        store ->
            store.update(
                store.manifest().withOutputs(store.manifest().outputs().withUnits(units))));
  }
}
