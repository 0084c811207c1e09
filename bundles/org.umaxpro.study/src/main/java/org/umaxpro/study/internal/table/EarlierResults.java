package org.umaxpro.study.internal.table;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.umaxpro.study.internal.folder.Ledger;

/** The numbers that a folder had before the tables at hand, and that these have not given anew. */
public final class EarlierResults {
  private final Map<String, BitSet> runsByResponse = new HashMap<>();
  private final BitSet unmentioned = new BitSet();

  EarlierResults(Ledger ledger) {
    List<String> responses = ledger.responses();
    responses.forEach(name -> runsByResponse.put(name, new BitSet()));
    for (int run = 0; run < ledger.size(); run++) {
      double[] values = ledger.values(run);
      for (int r = 0; r < values.length; r++) {
        if (!Double.isNaN(values[r])) {
          runsOf(responses.get(r)).set(run);
          unmentioned.set(run);
        }
      }
    }
  }

  void replace(int run, Collection<String> responses) {
    if (!responses.isEmpty()) {
      responses.forEach(name -> runsOf(name).clear(run));
      unmentioned.clear(run);
    }
  }

  /** Returns whether any such number is left. */
  public boolean remain() {
    return runsByResponse.keySet().stream().anyMatch(this::remainOf);
  }

  boolean remainOf(String response) {
    return !runsOf(response).isEmpty();
  }

  /** Counts the runs with earlier numbers, for which the tables have none. */
  public int unmentionedRuns() {
    return unmentioned.cardinality();
  }

  private BitSet runsOf(String response) {
    return runsByResponse.computeIfAbsent(response, name -> new BitSet());
  }
}
