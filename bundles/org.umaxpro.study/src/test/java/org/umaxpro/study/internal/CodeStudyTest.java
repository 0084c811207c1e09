package org.umaxpro.study.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Provider;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.analysis.FailureSummary;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.analysis.Reliability;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.api.input.InputModelFactory;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.model.InputPoint;
import org.umaxpro.api.model.Run;
import org.umaxpro.api.reliability.Evaluator;
import org.umaxpro.api.reliability.ReliabilityMethod;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.reliability.ReliabilityProblem;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.sampling.SamplerInfo;
import org.umaxpro.api.study.FunctionModel;
import org.umaxpro.api.study.Quantity;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.SamplingOverrides;
import org.umaxpro.api.study.Study;
import org.umaxpro.api.study.StudyDefinition;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.api.study.StudySession;
import org.umaxpro.internal.service.Services;

/** Studies that a host builds and drives. R - S is normal with mean 3 and standard deviation 1. */
class CodeStudyTest extends StudyFixture {
  /** The normal tail beyond 3. */
  private static final double EXACT = 1.3498980316e-3;

  private final InputModelFactory inputs = Services.required(InputModelFactory.class);
  private final AtomicInteger calls = new AtomicInteger();
  private final FunctionModel model =
      FunctionModel.of(
          "g",
          x -> {
            calls.incrementAndGet();
            return x.get("R") - x.get("S");
          });
  private final StudyDefinition bare =
      StudyDefinition.of(
              "Bar",
              List.of(
                  Variable.of("R", inputs.normal(5, 0.6)), Variable.of("S", inputs.normal(2, 0.8))))
          .withFailure("breaks", "g < 0");
  private final StudyDefinition sampled =
      bare.withSampling(SamplingOverrides.none().withSampler("lhs").withSize(32).withSeed(1));
  private final ReliabilityOptions form = ReliabilityOptions.defaults().withMethod("form");

  private StudySession open(StudyDefinition definition) throws IOException {
    return studies.define(definition).open(out(), RunOptions.defaults(), monitor);
  }

  private static double beta(StudyResult result) {
    return result
        .summary()
        .orElseThrow()
        .reliability()
        .orElseThrow()
        .failures()
        .get(0)
        .beta()
        .value();
  }

  @Tag("slow")
  @Test
  void givesTheResultsOfTheSameStudyInAFile() throws IOException {
    StudyResult inFile =
        run(
            """
        name: Bar
        variables:
          R: {distribution: normal, mean: 5, std: 0.6}
          S: {distribution: normal, mean: 2, std: 0.8}
        correlations: [{between: [R, S], pearson: 0.3}]
        sampling: {sampler: lhs, n: 32, seed: 1}
        model: {type: formula, responses: {g: R - S}}
        analysis: {failure: {breaks: g < 0}}
        """);
    StudyResult inCode =
        studies
            .define(
                sampled
                    .withModel(model.cheap())
                    .withCorrelations(List.of(Correlation.pearson("R", "S", 0.3))))
            .run();

    assertThat(inCode.toMap()).isEqualTo(inFile.toMap());
    assertThat(inCode.isStored()).isFalse();
    assertThatThrownBy(inCode::folder).hasMessageContaining("in memory");
  }

  @Test
  void resumesAndGrowsInAFolderWhileTheVersionStays() throws IOException {
    assertThatThrownBy(() -> open(sampled.withModel(model))).hasMessageContaining("withVersion");
    assertThat(out()).doesNotExist();
    StudyDefinition first = sampled.withModel(model.withVersion("1"));
    studies.define(first).run(out(), RunOptions.defaults(), monitor);

    for (int again = 0; again < 2; again++) {
      try (StudySession session = open(first)) {
        session.extendTo(40);
        assertThat(session.run().runs().count(Runs.Status.OK)).isEqualTo(40);
        assertThatThrownBy(() -> session.extendTo(39)).hasMessageContaining("already has 40");
      }
    }

    assertThat(calls).hasValue(40);
    assertThatThrownBy(() -> open(sampled.withModel(model.withVersion("2"))))
        .hasMessageContaining("the model has changed");
    assertThatThrownBy(() -> studies.open(out()).runs()).hasMessageContaining("in code");
    assertThat(studies.open(out()).summary()).containsEntry("state", "finished");
  }

  @Tag("slow")
  @Test
  void runsNearFailureInformTheSurrogateButAreNeverCounted() throws IOException {
    double[][] near = new double[16][];
    Arrays.setAll(near, i -> new double[] {3.5 + 0.05 * i, 3.7 + 0.05 * i - 0.1 * (i % 5)});
    StudyDefinition study =
        sampled.withModel(model).withAnalysis(Analysis.defaults().withSurrogate(true));
    try (StudySession session = studies.define(study).open(RunOptions.defaults(), monitor)) {
      Summary before = session.run().summary().orElseThrow();

      assertThat(session.evaluate(near).response(0, 0)).isCloseTo(-0.2, within(1e-12));
      session.evaluate(near);
      StudyResult result = session.result();
      Summary after = result.summary().orElseThrow();

      assertThat(calls).hasValue(48);
      assertThat(result.toMap()).containsEntry("roles", Map.of("design", 32, "host", 16));
      assertThat(after.mean("g").value()).isEqualTo(before.mean("g").value());
      assertThat(after.failureProbability("breaks").high())
          .isEqualTo(before.failureProbability("breaks").high());
      assertThat(after.surrogates().get("g").observed()).hasSize(48);
      assertThat(after.answers().failureProbability("breaks").value())
          .isCloseTo(EXACT, withinPercentage(10));
    }
  }

  @Test
  void aDesignGrowsAfterChosenRunsAndAllKeepTheirNumbers() throws IOException {
    StudyDefinition study = sampled.withModel(model.withVersion("1"));
    try (StudySession session = open(study)) {
      session.evaluate(new double[][] {{4, 4.5}});
      assertThat(calls).hasValue(1);
      session.extendTo(34);
      session.run();
    }
    try (StudySession session = open(study)) {
      Runs runs = session.runs();
      assertThat(IntStream.range(31, 35).mapToObj(runs::role))
          .containsExactly("design", "host", "design", "design");
      assertThat(runs.responses(32)).containsExactly(-0.5);
      assertThat(runs.count(Runs.Status.OK)).isEqualTo(35);
    }
    assertThat(stored("runs.csv")).contains("status,role", "\n33,1,4,4.5,-0.5,ok,host");
  }

  @Test
  void aHostMakesAMethodsRunsOneProcessAtATime() throws IOException {
    StudyDefinition elsewhere = bare.withResponse(Quantity.named("g")).withReliability(form);
    boolean finished = false;
    while (!finished) {
      try (StudySession session = open(elsewhere)) {
        List<Run> wanted = session.ask();
        finished = wanted.isEmpty();
        assertThat(session.ask()).hasSameSizeAs(wanted);
        for (Run run : wanted) {
          session.tell(run.number(), Map.of("g", run.point().get("R") - run.point().get("S")));
        }
      }
    }

    StudyResult direct = studies.define(bare.withModel(model).withReliability(form)).run();
    try (StudySession session = open(elsewhere)) {
      StudyResult told = session.result();
      assertThat(beta(told)).isCloseTo(3, within(1e-3));
      assertThat(told.toMap()).isEqualTo(direct.toMap());
      assertThatThrownBy(() -> session.tell(1, Map.of("g", 0.0)))
          .hasMessageContaining("not awaited");
    }
  }

  @Test
  void takesASamplerThatIsNotInstalled() throws IOException {
    Sampler halton = Provider.select("sampler", "halton", Services.all(Sampler.class));
    var own =
        new Sampler() {
          @Override
          public SamplerInfo info() {
            return halton.info();
          }

          @Override
          public Design sample(SampleRequest request, Monitor ignored) {
            return Design.of(new double[][] {{0.5, 0.5}, {0.5, 0.75}}, info(), request);
          }
        };

    StudyResult result =
        studies.define(bare.withModel(model).withSampler(own).withDesign(2, 1)).run();

    assertThat(result.runs().response(0, 0)).isCloseTo(3, within(1e-12));
  }

  @Test
  void takesAMethodThatIsNotInstalled() throws IOException {
    var own =
        new ReliabilityMethod() {
          @Override
          public String id() {
            return "corner";
          }

          @Override
          public String description() {
            return "Runs one point";
          }

          @Override
          public Reliability estimate(
              ReliabilityProblem problem,
              ReliabilityOptions options,
              Evaluator runs,
              Monitor ignored) {
            runs.evaluate(id(), new double[][] {{options.seed(), 4}});
            return Reliability.of(
                id(), 1, List.of(FailureReliability.builder("breaks", id()).build()));
          }
        };
    StudyDefinition study = bare.withModel(model).withReliabilityMethod(own);

    Runs runs = studies.define(study.withReliability(form.withSeed(7))).run().runs();

    assertThat(runs.role(0)).isEqualTo("corner");
    assertThat(runs.responses(0)).containsExactly(3);
    assertThat(studies.define(study).run().runs().responses(0)).containsExactly(-3);
  }

  @Test
  void aModelGivenByKeysUsesTheStudysConstants() throws IOException {
    StudyDefinition study =
        sampled.withModel(formulas(Map.of("g", Map.of("formula", "k*R - S", "unit", "kN"))), out());

    try (StudySession session = open(study.withConstant("k", 2))) {
      assertThat(session.evaluate(new double[][] {{5, 2}}).responses(0)).containsExactly(8);
      assertThat(session.result().description().responses().get(0).unit()).isEqualTo("kN");
    }
    assertThatThrownBy(() -> open(study.withConstant("k", 3)))
        .hasMessageContaining("the constant k has changed");
  }

  @Test
  void aFunctionsRunsServeAnotherLimit() throws IOException {
    StudyDefinition study =
        sampled.withModel(model.withVersion("1")).withFailure("high", "S > limit");
    studies.define(study.withConstant("limit", 99)).run(out(), RunOptions.defaults(), monitor);
    StudyResult result =
        studies.define(study.withConstant("limit", 2)).run(out(), RunOptions.defaults(), monitor);
    // A Latin hypercube has half of its points on each side of the median.
    assertThat(result.summary().orElseThrow().failures().get("high").count()).isEqualTo(16);
    assertThat(calls).hasValue(32);
  }

  @Test
  void aTablesColumnsDoNotMoveWhatAMarginReads() throws IOException {
    Study study =
        studies.define(
            sampled
                .withDesign(4, 1)
                .withResponse(Quantity.named("g"))
                .withResponse(Quantity.named("h"))
                .withDerived(Quantity.named("twice").withDefinition("2*g"))
                .withFailure(FailureCondition.ofMargin("first", "", (x, y) -> y[0] - 1.5))
                .withFailure(FailureCondition.ofMargin("derived", "", (x, y) -> y[2] - 5)));
    for (String batch : List.of("1,9,9,1\n2,9,9,2\n", "3,9,9,3\n4,9,9,4\n")) {
      Path table = Files.writeString(folder.resolve("t.csv"), "run,h,other,g\n" + batch);
      assertThat(study.analyze(table, out(), monitor).summary().orElseThrow().failures().values())
          .extracting(FailureSummary::count)
          .containsExactly(1, 2, 0);
    }
    assertThat(warnings).anyMatch(warning -> warning.contains("'other' is left out"));
  }

  @Test
  void aHostsPointsAreNotPassedOverInSilence() throws IOException {
    Study study = studies.define(bare.withModel(FunctionModel.of(List.of("g"), x -> Map.of())));
    try (StudySession session = study.open(RunOptions.defaults(), monitor)) {
      double[][] points = new double[6][];
      Arrays.setAll(points, i -> new double[] {i, 0});
      assertThatThrownBy(() -> session.evaluate(points))
          .hasMessageContainingAll("first runs all failed", "withKeepGoing", "g is missing");
    }
  }

  @Test
  void responsesHaveTheSameOrderInEveryProcess() {
    Map<String, String> inOrder = new LinkedHashMap<>();
    List.of("g", "e", "d", "c", "b", "a").forEach(name -> inOrder.put(name, "R - S"));

    assertThat(responsesOf(inOrder)).containsExactly("g", "e", "d", "c", "b", "a");
    assertThat(responsesOf(Map.copyOf(inOrder))).containsExactly("a", "b", "c", "d", "e", "g");
  }

  private List<String> responsesOf(Map<String, ?> responses) {
    return studies
        .define(sampled.withModel(formulas(responses), out()))
        .model()
        .orElseThrow()
        .responses();
  }

  private static Map<String, ?> formulas(Map<String, ?> responses) {
    return Map.of("type", "formula", "responses", responses);
  }

  @Test
  void aFunctionThatThrowsLosesOnlyThatRun() throws IOException {
    StudyResult result = runThrowing(new ArithmeticException("diverged"));

    // A Latin hypercube has half of its points on each side of the median.
    assertThat(result.runs().count(Runs.Status.FAILED)).isEqualTo(16);
    assertThat(IntStream.range(0, 32).mapToObj(result.runs()::reason))
        .anyMatch(reason -> reason.contains("diverged") && reason.contains("CodeStudyTest.java"));
    assertThat(result.summary().orElseThrow().answers().failureProbability("breaks").high())
        .isGreaterThanOrEqualTo(0.5);
  }

  @Test
  void anOutageAMistakeOrAnInterruptEndsTheStudy() {
    var outage = new IOException("no licence");
    assertThatThrownBy(() -> runThrowing(new UncheckedIOException(outage))).isSameAs(outage);
    assertThatThrownBy(
            () -> studies.define(sampled.withModel(FunctionModel.of("g", x -> x.get("r")))).run())
        .hasMessageContaining("no variable 'r'");
    FunctionModel broken = FunctionModel.of("g", x -> x.values()[2]);
    assertThatThrownBy(() -> studies.define(sampled.withModel(broken)).run())
        .hasMessageContainingAll("first runs all failed", "ArrayIndexOutOfBounds");
    FunctionModel empty = FunctionModel.of(List.of("g"), x -> null).cheap();
    assertThatThrownBy(() -> studies.define(bare.withDesign(2, 1).withModel(empty)).run())
        .hasMessageContainingAll("first runs all failed", "returned null");
    assertThatThrownBy(() -> runThrowing(new IllegalStateException(new InterruptedException())))
        .isInstanceOf(CancellationException.class);
    Thread.interrupted();
  }

  private StudyResult runThrowing(RuntimeException thrown) throws IOException {
    ToDoubleFunction<InputPoint> function =
        x -> {
          if (x.get("S") > 2) {
            throw thrown;
          }
          return x.get("R") - x.get("S");
        };
    return studies.define(sampled.withModel(FunctionModel.of("g", function))).run();
  }

  @Test
  void refusesMistakesInConditionsBeforeAnythingRuns() {
    StudyDefinition study = sampled.withModel(model);
    LimitState mode = LimitState.mode("g < 1", (x, y) -> y[0] - 1);

    assertThatThrownBy(() -> study.withFailure("breaks", "g < 1"))
        .hasMessageContaining("two failure conditions");
    assertThatThrownBy(
            () -> studies.define(study.withFailure(FailureCondition.of("breaks", "", mode))))
        .hasMessageContaining("two failure conditions");
    assertThatThrownBy(
            () ->
                studies.define(study.withFailure(FailureCondition.of("low", "", mode.reading(1)))))
        .hasMessageContaining("reads response 1");
    assertThat(
            studies
                .define(
                    study
                        .withFailure(FailureCondition.of("low", "", mode))
                        .withAnalysis(Analysis.defaults()))
                .analysis()
                .failures())
        .extracting(FailureCondition::name)
        .containsExactly("low", "breaks");
  }

  @Test
  void refusesMistakesBeforeAnythingRuns() throws IOException {
    StudyDefinition study = sampled.withModel(model);
    assertThatThrownBy(() -> studies.define(study.withFailure("x", "gg < 0")))
        .hasMessageContaining("gg");
    assertThatThrownBy(() -> studies.define(study.withConstant("R", 1)))
        .hasMessageContaining("already the name");
    assertThatThrownBy(() -> studies.define(study.withResponse(Quantity.named("h"))))
        .hasMessageContaining("no response 'h'");
    assertThatThrownBy(() -> studies.define(sampled)).hasMessageContaining("withResponse");
    assertThatThrownBy(() -> study.withConstant("k", Double.NaN)).hasMessageContaining("k is NaN");
    SamplingOverrides sizeless = SamplingOverrides.none().withReplicates(4);
    assertThatThrownBy(() -> studies.define(study.withReliability(form).withSampling(sizeless)))
        .hasMessageContaining("withSize");
    assertThatThrownBy(() -> studies.define(bare.withModel(model)).run())
        .hasMessageContaining("withDesign");
    try (StudySession session = studies.define(study).open(RunOptions.defaults(), monitor)) {
      assertThatThrownBy(() -> session.evaluate(new double[][] {{1, Double.NaN}}))
          .hasMessageContaining("S is NaN");
      assertThatThrownBy(() -> session.tell(1, Map.of("G", 1.0)))
          .hasMessageContaining("needs a value");
    }
    assertThat(calls).hasValue(0);
  }
}
