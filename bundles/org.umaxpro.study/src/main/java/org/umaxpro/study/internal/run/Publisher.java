package org.umaxpro.study.internal.run;

import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.study.ReportWriter;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.internal.file.DurableFiles;
import org.umaxpro.internal.json.Json;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.study.internal.file.StudyFile;
import org.umaxpro.study.internal.folder.Contents;
import org.umaxpro.study.internal.folder.Layout;
import org.umaxpro.study.internal.folder.RunTables;
import org.umaxpro.study.internal.folder.StoredSurrogates;

/** Analyses a folder's runs and writes its results. The caller holds the lock. */
public final class Publisher {
  private final StudyFile file;
  private final Analysis analysis;
  private final Monitor monitor;

  public Publisher(StudyFile file, Analysis analysis, Monitor monitor) {
    this.file = file;
    this.analysis = analysis;
    this.monitor = monitor;
  }

  /** Writes the tables, and the estimates unless more runs are awaited. The summary comes last. */
  public StudyResult publish(Contents contents, State state) throws IOException {
    Layout layout = contents.layout();
    Runs runs = contents.ledger().toRuns();
    layout.clearResults();
    RunTables.write(layout, runs);
    Optional<Summary> summary =
        state == State.FINISHED || state == State.INCOMPLETE
            ? Optional.of(
                file.providers()
                    .analyzer()
                    .analyze(
                        file.inputs(),
                        runs,
                        analysis.withSeed(contents.manifest().seed()),
                        monitor))
            : Optional.empty();
    Map<String, Object> tree = Overview.of(file.name(), state, contents.manifest(), runs);
    if (summary.isPresent()) {
      tree.putAll(summary.get().toMap());
      tree.put(
          "notes",
          Stream.concat(
                  Tree.list(tree, "notes").stream(),
                  doubtAbout(contents.manifest().sampling()).stream())
              .toList());
    }
    var result =
        new Result(
            file.name(),
            layout.root(),
            file.inputs(),
            contents.ledger().plan().points(),
            runs,
            summary,
            layout.studyText(),
            Collections.unmodifiableMap(tree));
    if (summary.isPresent()) {
      StoredSurrogates.write(layout, summary.get().surrogates());
      writeReport(layout, result);
    }
    DurableFiles.writeText(layout.summary(), out -> out.write(Json.pretty(tree)));
    return result;
  }

  private void writeReport(Layout layout, StudyResult result) throws IOException {
    Optional<ReportWriter> report = file.providers().report();
    if (report.isPresent()) {
      try {
        DurableFiles.writeText(layout.report(), out -> report.get().write(result, out));
      } catch (CancellationException e) {
        throw e;
      } catch (RuntimeException e) {
        monitor.warning("the estimates stand, but report.html could not be written: " + e);
      }
    }
  }

  /** Intervals measure scatter, and cannot show a design that favours some regions. */
  private static Optional<String> doubtAbout(Map<String, Object> sampling) {
    if (!(sampling.get("uniform") instanceof Boolean uniform)) {
      return Optional.of(
          "The design came from elsewhere. The estimates from the runs hold only if it samples the inputs without bias.");
    }
    return uniform
        ? Optional.empty()
        : Optional.of(
            "The sampler "
                + sampling.get("sampler")
                + " is not statistically uniform, so the estimates from the runs may be biased by more than their intervals show.");
  }
}
