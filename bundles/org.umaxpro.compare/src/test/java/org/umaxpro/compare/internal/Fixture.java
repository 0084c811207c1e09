package org.umaxpro.compare.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.compare.ComparisonRequest;
import org.umaxpro.api.study.Studies;
import org.umaxpro.api.study.Study;
import org.umaxpro.internal.service.Services;
import org.umaxpro.internal.tree.Tree;

/** Writes small studies, and reads comparisons of them. */
final class Fixture {
  static final String UNIFORM = "{distribution: uniform, min: 0, max: 1}";
  static final String NORMAL = "{distribution: normal, mean: 0, std: 1}";

  private Fixture() {}

  /** Returns a study of the response g, whose variables are x1, x2 and so on. */
  static Study study(Path folder, String formula, String... distributions) throws IOException {
    var text = new StringBuilder("variables:\n");
    for (int v = 0; v < distributions.length; v++) {
      text.append("  x").append(v + 1).append(": ").append(distributions[v]).append('\n');
    }
    text.append("sampling: {sampler: lhs, n: 20, seed: 7}\nanalysis: {percentiles: [5]}\n");
    text.append("model:\n  type: formula\n  responses:\n    g: ").append(formula).append('\n');
    return Services.required(Studies.class)
        .read(Files.writeString(folder.resolve("study.yaml"), text));
  }

  static ComparisonRequest request(int n, int repeats, String... samplers) {
    return ComparisonRequest.defaults()
        .withSamplers(Arrays.stream(samplers).map(Samplers::named).toList())
        .withSizes(List.of(n))
        .withRepeats(repeats)
        .withTruthRuns(1 << 14);
  }

  static Map<String, Object> compare(Study study, ComparisonRequest request) {
    return new ComparisonService().compare(study, request, Monitor.NONE).toMap();
  }

  static Map<String, Object> row(Map<String, Object> document, String sampler, String statistic) {
    return Tree.list(document, "results").stream()
        .map(Tree::map)
        .filter(row -> sampler.equals(row.get("sampler")) && statistic.equals(row.get("statistic")))
        .findFirst()
        .orElseThrow();
  }

  /** Chance passes four standard errors once in 16,000 times, or 900 for an error from 16 nets. */
  static void assertWithinItsError(Map<String, Object> row, String key, double expected) {
    assertThat(Tree.number(row, key))
        .as(key)
        .isCloseTo(expected, within(4 * Tree.number(row, key + "_error")));
  }
}
