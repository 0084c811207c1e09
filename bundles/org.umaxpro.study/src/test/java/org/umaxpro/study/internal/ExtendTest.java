package org.umaxpro.study.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.StudyResult;

class ExtendTest extends StudyFixture {
  private static final String REPLICATED =
      edit(STUDY, "sampler: lhs, n: 20", "effort: quick, n: 10, replicates: 2");

  private StudyResult extend(int added) throws IOException {
    return studies.open(out()).extend(added, RunOptions.defaults(), monitor);
  }

  @Test
  void keepsEarlierRunsAndDoublesEachHypercube() throws IOException {
    run(REPLICATED);
    Map<String, String> before = snapshot();
    behave(SUM);
    Runs runs = extend(10).runs();
    assertThat(ProbeType.CALLS).hasSize(20);
    for (String file : List.of("design.csv", "journal.jsonl", "runs.csv")) {
      assertThat(stored(file)).startsWith(before.get(file));
    }
    for (int r : new int[] {0, 1}) {
      IntStream strata =
          IntStream.range(0, 40)
              .filter(run -> runs.replicate(run) == r)
              .map(run -> (int) (20 * runs.input(run, 0)));
      assertThat(strata.sorted().toArray()).isEqualTo(IntStream.range(0, 20).toArray());
    }
  }

  @Test
  void theOriginalStudyStillOpensTheGrownFolder() throws IOException {
    run(REPLICATED);
    Map<String, Object> grown = extend(3).toMap();
    behave(SUM);
    assertThat(run(REPLICATED).toMap()).isEqualTo(grown);
    assertThat(run(edit(REPLICATED, " n: 10", " n: 13")).toMap()).isEqualTo(grown);
    assertThat(ProbeType.CALLS).isEmpty();
  }

  @Test
  void theSameCallFinishesAnInterruptedExtension() throws IOException {
    run(STUDY);
    behave(diesAfter(2));
    assertThatThrownBy(() -> extend(5)).hasMessageContaining("down");
    behave(SUM);
    assertThat(extend(5).runs().size()).isEqualTo(25);
    assertThat(ProbeType.CALLS).hasSize(3);
    assertThat(extend(5).runs().size()).isEqualTo(30);
  }

  @Test
  void survivesACrashBetweenTheManifestAndTheDesign() throws IOException {
    run(STUDY);
    Files.writeString(
        out().resolve("manifest.json"),
        edit(stored("manifest.json"), "\"extensions\": []", "\"extensions\": [5]"));
    assertThat(extend(5).runs().count(Runs.Status.OK)).isEqualTo(25);
  }

  @Test
  void growsAnImportedDesignWhoseFileIsGone() throws IOException {
    Path design = Files.writeString(folder.resolve("d.csv"), "0.1 0.7\n0.6 0.2\n");
    run(edit(STUDY, "sampler: lhs, n: 20, seed: 5", "design: d.csv"));
    Files.delete(design);
    StudyResult grown = extend(3);
    assertThat(grown.runs().count(Runs.Status.OK)).isEqualTo(5);
    assertThat(grown.design().point(1)).containsExactly(0.6, 0.2);
  }

  @Test
  void refusesToGrowAChangedModel() throws IOException {
    run(STUDY);
    Files.writeString(
        out().resolve("study.yaml"), edit(stored("study.yaml"), "revision: 1", "revision: 2"));
    Map<String, String> before = snapshot();
    assertThatThrownBy(() -> extend(5)).hasMessageContaining("the model");
    assertThat(snapshot()).isEqualTo(before);
  }
}
