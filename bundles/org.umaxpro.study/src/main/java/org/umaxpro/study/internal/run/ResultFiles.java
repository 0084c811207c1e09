package org.umaxpro.study.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.study.ReportWriter;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.internal.file.DurableFiles;
import org.umaxpro.internal.json.Json;
import org.umaxpro.study.internal.definition.Providers;
import org.umaxpro.study.internal.folder.FolderStore;
import org.umaxpro.study.internal.folder.Layout;
import org.umaxpro.study.internal.folder.RunTables;
import org.umaxpro.study.internal.folder.StoredSurrogates;

/** Writes the files that derive from a folder's runs. The caller holds the lock. */
final class ResultFiles {
  private ResultFiles() {}

  /** The summary comes last, so a folder that has one has them all. */
  static void write(FolderStore store, StudyResult result, Providers providers, Monitor monitor)
      throws IOException {
    Layout layout = store.layout();
    store.prepareForResults();
    try {
      RunTables.write(layout, result.runs(), providers.tables());
      Bands.write(layout, result.curveBands(), providers.tables());
      if (result.summary().isPresent()) {
        StoredSurrogates.write(layout, result.summary().get().surrogates());
        if (providers.report().isPresent()) {
          writeReport(layout, providers.report().get(), result, monitor);
        }
      }
      DurableFiles.writeText(layout.summary(), out -> out.write(Json.pretty(result.toMap())));
    } catch (IOException e) {
      throw new IOException(
          "cannot write the results to "
              + layout.root()
              + ": "
              + e.getMessage()
              + ". The runs are safe in journal.jsonl; make room, and the same command writes the results without repeating any",
          e);
    }
  }

  private static void writeReport(
      Layout layout, ReportWriter report, StudyResult result, Monitor monitor) throws IOException {
    try {
      DurableFiles.writeText(layout.report(), out -> report.write(result, out));
    } catch (CancellationException e) {
      throw e;
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    } catch (RuntimeException e) {
      monitor.warning("the estimates stand, but report.html could not be written: " + e);
    }
  }
}
