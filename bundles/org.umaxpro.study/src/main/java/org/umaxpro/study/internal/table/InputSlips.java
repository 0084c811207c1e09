package org.umaxpro.study.internal.table;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.umaxpro.study.internal.folder.Ledger;

/** A row with an earlier run's results and one of its inputs is that run, with a slip mended. */
final class InputSlips {
  private final Ledger ledger;
  private final String response;
  private final Map<Float, List<Integer>> runsByValue;

  InputSlips(ResultTable table, Ledger ledger) {
    this.ledger = ledger;
    this.response =
        table.responses().stream()
            .filter(ledger.responses()::contains)
            .findFirst()
            .orElse(ledger.responses().get(0));
    int index = ledger.responses().indexOf(response);
    this.runsByValue =
        IntStream.range(0, ledger.size())
            .boxed()
            .collect(Collectors.groupingBy(run -> (float) ledger.values(run)[index]));
  }

  /** Returns the run whose inputs a row mends, or -1. */
  int mendedRun(double[] inputs, RowResult result) {
    Double value = result.values().get(response);
    List<Integer> same =
        value == null ? List.of() : runsByValue.getOrDefault(value.floatValue(), List.of());
    // Results that several runs share, such as 0, tell nothing.
    int run = same.size() == 1 ? same.get(0) : -1;
    return run >= 0 && result.isIn(ledger, run) && sharesAnInput(inputs, run) ? run : -1;
  }

  String changes(int run, double[] now) {
    double[] before = ledger.inputs(run);
    return IntStream.range(0, now.length)
        .filter(v -> !RowResult.isSame(now[v], before[v]))
        .mapToObj(v -> RowRecorder.change(ledger.variables().get(v).name(), before[v], now[v]))
        .collect(Collectors.joining(", "));
  }

  private boolean sharesAnInput(double[] inputs, int run) {
    double[] earlier = ledger.inputs(run);
    return IntStream.range(0, inputs.length)
        .anyMatch(
            v ->
                !ledger.variables().get(v).marginal().factor().isDiscrete()
                    && RowResult.isSame(inputs[v], earlier[v]));
  }
}
