package org.umaxpro.study.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.model.Run;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.api.study.StudySession;
import org.umaxpro.api.study.StudyStatus;

/** A study asks for runs, and tables bring them back. The condition lies 3.5 deviations out. */
class RunsElsewhereTest extends StudyFixture {
  private static final String BARE =
      """
      variables:
        a: {distribution: uniform, min: 0, max: 1}
        b: {distribution: normal, mean: 10, std: 2}
      constants: {k: 3, limit: 17}
      analysis: {failure: {high: y > limit}}
      reliability: {method: form}
      """;
  private static final String SAMPLING = "sampling: {sampler: lhs, n: 6, seed: 5}\n";
  private static final String MODEL = "model: {type: probe, revision: 1}\n";

  private List<Run> next(String study, Path results) throws IOException {
    try (StudySession session =
        read(study).open(results, RunOptions.defaults().withRunsElsewhere(true), monitor)) {
      return session.ask();
    }
  }

  /** Answers runs with y = b + shift, and shows their inputs with so many decimals. */
  private static String table(List<Run> runs, int decimals, double shift) {
    String row = "%d,%." + decimals + "f,%." + decimals + "f,%s\n";
    return runs.stream()
        .map(
            run -> {
              double b = run.point().get("b");
              return String.format(
                  Locale.ROOT, row, run.number(), run.point().get("a"), b, b + shift);
            })
        .collect(Collectors.joining("", "run,a,b,y\n", ""));
  }

  private StudyResult analyze(String study, String table) throws IOException {
    return read(study)
        .analyze(List.of(Files.writeString(folder.resolve("t.csv"), table)), out(), monitor);
  }

  private StudyResult finish(String study, int decimals) throws IOException {
    StudyResult result;
    int rounds = 0;
    do {
      assertThat(rounds++).isLessThan(30);
      result = analyze(study, table(next(study, out()), decimals, 0));
    } while (result.status().state() != StudyStatus.State.FINISHED);
    return result;
  }

  @Test
  void runNumbersTellApartStepsThatRoundingHasJoined() throws IOException {
    StudyResult result = finish(BARE, 1);

    assertThat(
            result
                .summary()
                .orElseThrow()
                .reliability()
                .orElseThrow()
                .failures()
                .get(0)
                .designPoints()
                .get(0)
                .beta())
        .isCloseTo(3.5, within(1e-3));
    assertThat(warnings).noneMatch(warning -> warning.contains("corrects"));
  }

  @Test
  void aCorrectionOfChosenRunsIsNoSample() throws IOException {
    List<Run> first = next(BARE, out());
    analyze(BARE, table(first, 12, 0));
    List<Run> second = next(BARE, out());
    int size = analyze(BARE, table(second, 12, 0)).runs().size();

    Runs runs = analyze(BARE, table(second, 2, 1)).runs();

    assertThat(runs.withRole("form").size()).isEqualTo(runs.size()).isEqualTo(size);
    assertThat(runs.response(size - 1, 0)).isEqualTo(runs.input(size - 1, 1) + 1);
  }

  @Test
  void aMethodsBatchInTheWrongFolderIsNoSample() throws IOException {
    String batch = table(next(BARE, folder.resolve("other")), 12, 0);

    assertThat(analyze(BARE, batch).runs().withRole(Runs.DESIGN).size()).isZero();
    assertThat(warnings).anyMatch(warning -> warning.contains("If 'next' gave them"));
  }

  @Test
  void aDesignThatJoinsLaterIsNotAskedForAgain() throws IOException {
    analyze(BARE, table(next(BARE, out()), 12, 0));
    String design = table(next(BARE + SAMPLING, folder.resolve("other")), 12, 0);

    Runs runs = analyze(BARE + SAMPLING, design).runs();

    assertThat(runs.withRole(Runs.DESIGN).count(Runs.Status.OK)).isEqualTo(6);
    assertThat(studies.open(out()).progress().sampling().orElseThrow().seed()).hasValue(5);
  }

  @Test
  void runsUnderAnotherValueOfTheModelsConstantAreNotMixedIn() throws IOException {
    String study = BARE + MODEL;
    analyze(study, table(next(study, out()), 12, 0));

    assertThatThrownBy(() -> next(edit(study, "k: 3", "k: 4"), out()))
        .hasMessageContaining("the constant k has changed");
    warnings.clear();
    assertThat(next(edit(study, "limit: 17", "limit: 16"), out())).isNotEmpty();
    assertThat(warnings).isEmpty();
    next(edit(study, "revision: 1", "revision: 2"), out());
    assertThat(warnings).singleElement().asString().contains("before the change to the model");
  }

  @Test
  void withNoModelAChangedConstantIsNamed() throws IOException {
    analyze(BARE, table(next(edit(BARE, "k: 3", "k: 4"), out()), 12, 0));

    assertThat(warnings).anyMatch(warning -> warning.contains("change to the constant k"));
  }

  @Test
  void aFixedVariableMayBeRoundedLikeAnyOther() throws IOException {
    String study =
        edit(BARE, "uniform, min: 0, max: 1", "normal, mean: 0.3333333, std: 0") + SAMPLING;

    Runs runs = analyze(study, table(next(study, out()), 3, 0)).runs();

    assertThat(runs.count(Runs.Status.OK)).isEqualTo(6);
  }

  @Test
  void anotherMethodsUnfinishedRunsAreAnnounced() throws IOException {
    int asked = next(BARE, out()).size();
    next(BARE, out());
    assertThat(warnings).isEmpty();

    assertThat(next(edit(BARE, "method: form", "method: adaptive"), out())).hasSize(asked);

    assertThat(warnings).singleElement().asString().contains("the method form left " + asked);
  }

  @Test
  void theRunsOfAChosenDesignAreNotAskedForAgain() throws IOException {
    Files.writeString(folder.resolve("d.csv"), "a,b,role\n0.25,0.5,chosen\n0.75,0.5,chosen\n");
    String study = edit(BARE, "reliability: {method: form}", "sampling: {design: d.csv}");

    Runs runs = analyze(study, "a,b,role,y\n0.25,10,chosen,1\n0.75,10,chosen,2\n").runs();

    assertThat(runs.withRole("chosen").count(Runs.Status.OK)).isEqualTo(2);
    assertThat(next(study, out())).isEmpty();
  }

  @Test
  void aMistypedResponseCanBeMendedBeforeAnyResult() throws IOException {
    int asked = next(edit(BARE, "y > limit", "z > limit"), out()).size();

    assertThat(next(BARE, out())).hasSize(asked);
  }

  @ParameterizedTest
  @ValueSource(strings = {"variable", "Variable", "derived"})
  void aQuantityCalledRoleLeavesTheRolesAlone(String kind) throws IOException {
    String study = BARE + SAMPLING + "model: {type: formula, responses: {y: b + 0*a}}\n";
    study =
        kind.equals("derived")
            ? study + "derived: {role: 2*y}\n"
            : study.replaceAll("\\ba\\b", kind.equals("variable") ? "role" : "Role");
    try (StudySession session =
        read(study).open(folder.resolve("made"), RunOptions.defaults(), monitor)) {
      session.evaluate(new double[][] {{0.5, 17}});
      session.run();
    }

    Runs again = analyze(study, Files.readString(folder.resolve("made/runs.csv"))).runs();

    assertThat(again.count(Runs.Status.OK)).isEqualTo(7);
    assertThat(again.withRole("host").size()).isEqualTo(1);
  }
}
