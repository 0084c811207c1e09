package org.umaxpro.study.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.CurveBands;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.model.Curve;
import org.umaxpro.api.model.CurveAnalyzer;
import org.umaxpro.api.table.TableWriter;
import org.umaxpro.api.table.Tables;
import org.umaxpro.internal.file.DurableFiles;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.study.internal.folder.Layout;
import org.umaxpro.study.internal.folder.Ledger;
import org.umaxpro.study.internal.folder.Store;

/** The statistics of a study's curves, over the runs of its design. */
final class Bands {
  private Bands() {}

  static Map<String, CurveBands> of(
      Store store, CurveAnalyzer analyzer, List<Double> percents, Monitor monitor)
      throws IOException {
    Map<String, CurveBands> bands = new LinkedHashMap<>();
    Ledger ledger = store.ledger();
    for (String name : store.manifest().outputs().curves()) {
      int[] sample =
          IntStream.range(0, ledger.size())
              .filter(run -> ledger.hasSucceeded(run) && ledger.role(run).equals(Runs.DESIGN))
              .toArray();
      if (sample.length == 0) {
        monitor.warning(
            "the curve "
                + name
                + " has no bands, as they need runs of a design; the other runs' curves are stored");
        continue;
      }
      try {
        bands.put(name, analyzer.describe(curves(store, name, sample), percents, monitor));
      } catch (UncheckedIOException e) {
        throw Objects.requireNonNull(e.getCause());
      }
    }
    return Collections.unmodifiableMap(bands);
  }

  /** Reads each curve only when it is asked for. */
  private static List<Curve> curves(Store store, String name, int[] runs) {
    return new AbstractList<>() {
      @Override
      public Curve get(int index) {
        try {
          return store.curve(name, runs[index]).orElseThrow();
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }

      @Override
      public int size() {
        return runs.length;
      }
    };
  }

  /** Returns each curve's file, from the result folder. Names that would share one are numbered. */
  static Map<String, String> files(Collection<String> names) {
    Map<String, String> files = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (String name : names) {
      String stem = Layout.fileName(name);
      for (int k = 2; !taken.add(stem.toLowerCase(Locale.ROOT)); k++) {
        stem = Layout.fileName(name) + "-" + k;
      }
      files.put(name, "bands/" + stem + ".csv");
    }
    return files;
  }

  static Map<String, Object> toMap(Map<String, CurveBands> all) {
    Map<String, String> files = files(all.keySet());
    Map<String, Object> tree = new LinkedHashMap<>();
    all.forEach(
        (name, bands) ->
            tree.put(
                name,
                Tree.of(
                    "file",
                    files.getOrDefault(name, ""),
                    "axis",
                    bands.axis(),
                    "points",
                    bands.x().length,
                    "runs",
                    bands.runs(),
                    "notes",
                    bands.notes())));
    return tree;
  }

  static void write(Layout layout, Map<String, CurveBands> all, Tables tables) throws IOException {
    for (Map.Entry<String, String> file : files(all.keySet()).entrySet()) {
      Files.createDirectories(layout.bands());
      CurveBands bands = Objects.requireNonNull(all.get(file.getKey()));
      DurableFiles.write(
          layout.root().resolve(file.getValue()), out -> write(bands, tables.csv(out)));
    }
  }

  private static void write(CurveBands bands, TableWriter table) throws IOException {
    List<double[]> columns = new ArrayList<>(List.of(bands.x(), bands.mean(), bands.std()));
    try (table) {
      table.text(bands.axis()).text("mean").text("std");
      for (double percent : bands.percents()) {
        table.text("p" + BigDecimal.valueOf(percent).stripTrailingZeros().toPlainString());
        columns.add(bands.percentile(percent));
      }
      table.endRow();
      for (int row = 0; row < columns.get(0).length; row++) {
        for (double[] column : columns) {
          table.number(column[row]);
        }
        table.endRow();
      }
    }
  }
}
