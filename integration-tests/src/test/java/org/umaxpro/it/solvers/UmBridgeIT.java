package org.umaxpro.it.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Provider;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.Curve;
import org.umaxpro.api.model.InProcessModel;
import org.umaxpro.api.model.InputPoint;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.api.model.ModelType;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.api.model.RunOutput;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.Studies;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.internal.json.Json;
import org.umaxpro.internal.service.Services;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.it.Await;
import org.umaxpro.it.Command;
import org.umaxpro.it.Folders;
import org.umaxpro.it.Format1;
import org.umaxpro.it.Umaxpro;

class UmBridgeIT {
  private static final InputPoint POINT = InputPoint.of(List.of());

  @TempDir Path folder;
  private UmBridgeServer server;

  @BeforeEach
  void start() throws IOException {
    server = new UmBridgeServer(0);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private InProcessModel model(Object... keys) {
    Map<String, Object> section =
        Tree.of(
            "url",
            server.url() + "/",
            "responses",
            List.of("a", "b", "c"),
            "inputs",
            List.of(1, 2, 3),
            "retries",
            1);
    section.putAll(Tree.of(keys));
    ModelType type = Provider.select("model type", "umbridge", Services.all(ModelType.class));
    return (InProcessModel) type.define(Setting.of(section), ModelContext.of(List.of()));
  }

  private static String hang(Object request) throws InterruptedException {
    Thread.sleep(Long.MAX_VALUE);
    return "";
  }

  @Test
  void sendsVectorsAndConfigAndNamesTheOutputs() throws Exception {
    server.evaluation = request -> "200 {\"output\": [[np.float64(1.5), 2], [-3e-2]] }";
    Map<String, Double> values =
        model("config", Map.of("level", 2, "mesh", Map.of("fine", true))).evaluate(POINT);
    assertThat(values)
        .containsExactly(Map.entry("a", 1.5), Map.entry("b", 2.0), Map.entry("c", -0.03));
    assertThat(server.evaluations)
        .containsExactly(
            Json.parse(
                "{\"name\":\"forward\",\"input\":[[1.0],[2.0,3.0]],\"config\":{\"level\":2,\"mesh\":{\"fine\":true}}}"));
  }

  @Test
  void checksNameAndSizesBeforeAnyRun() {
    Map.of(
            "one of: forward", model("name", "backward"),
            "sizes [1, 2], but the study sends 2 values", model("inputs", List.of(1, 2)),
            "sends sizes [2, 1]", model("inputs", List.of(List.of(1, 2), List.of(3))),
            "sizes [2, 1], but the study has 1 response", model("responses", "a"),
            "status 404", model("url", server.url() + "/other"))
        .forEach(
            (advice, model) ->
                assertThatThrownBy(() -> model.verify(Monitor.NONE))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining(advice));
    assertThat(server.evaluations).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          400 {"error": {"type": "InvalidInput", "message": "x < 0"}}|InvalidInput: x < 0|1
          500 Server got itself in trouble|status 500, is not JSON: Server got itself|1
          200 <html>|is not JSON|1
          200 {"output": [[nan, 2], [3]] }|NaN for a|1
          200 {"output": [[1, 2], [-inf]] }|-Infinity for c|1
          200 {"output": [[1, null], [3]]}|null for b|1
          200 {"output": [[1], [2, 3]]}|but returned [1, 2]|1
          503 busy|no answer in 2 attempts: status 503: busy|2
          ''|no answer in 2 attempts|2
          """)
  void aBadReplyFailsItsRun(String reply, String reason, int requests) {
    server.evaluation = request -> reply;
    assertThatThrownBy(() -> model().evaluate(POINT))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining(reason);
    assertThat(server.evaluations).hasSize(requests);
  }

  @Test
  void aPassingTroubleIsRetriedAndATimeoutIsNot() throws Exception {
    server.evaluation =
        request -> server.evaluations.size() == 1 ? "" : "200 {\"output\": [[1, 2], [3]]}";
    assertThat(model().evaluate(POINT)).containsEntry("c", 3.0);
    server.evaluation = UmBridgeIT::hang;
    assertThatThrownBy(() -> model("timeout", "500ms").evaluate(POINT))
        .hasMessage("timed out after 0.5 s");
    Await.until("the server has read the request", () -> server.evaluations.size() >= 3);
    Await.until(
        "no thread is left",
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(t -> t.getName().startsWith("umaxpro-umbridge")));
    assertThat(server.evaluations).hasSize(3);
  }

  @Test
  void theAddressIdentifiesTheModelUnlessAVersionDoes() {
    String moved = server.url() + "/moved";
    assertThat(model().fingerprint())
        .isNotEqualTo(model("url", moved).fingerprint())
        .isNotEqualTo(model("config", Map.of("level", 1)).fingerprint());
    assertThat(model("version", 2).fingerprint())
        .isEqualTo(model("version", 2, "url", moved).fingerprint());
  }

  @Test
  void aServerThatGoesDownStopsTheStudyWhichThenResumes() throws Exception {
    UmBridgeServer.Evaluation echo =
        request -> "200 {\"output\": [[0, 0], " + Tree.list(request, "input").get(0) + "]}";
    StudyFiles.write(
        folder,
        6,
        "model: {type: umbridge, url: '"
            + server.url()
            + "', inputs: [[x], [1, 2]], responses: [a, b, c], retries: 0}\n");
    server.evaluation =
        request -> {
          if (server.evaluations.size() == 3) {
            server.crash();
          }
          return echo.answer(request);
        };
    assertThat(StudyFiles.run(Umaxpro.in(folder)).expectExit(1).err()).contains("is down");

    server.close();
    server = new UmBridgeServer(server.port());
    server.evaluation = UmBridgeIT::hang;
    try (Command.Running waiting = Umaxpro.in(folder).start(StudyFiles.arguments())) {
      Await.until("it waits for the server", () -> server.evaluations.size() == 1);
      waiting.signal("TERM");
      assertThat(waiting.await().exit()).isIn(130, 143);
    }
    server.evaluation = echo;
    StudyFiles.run(Umaxpro.in(folder)).expectSuccess();
    assertThat(server.evaluations).hasSize(5);
    assertThat(StudyFiles.column(folder.resolve("out"), "c"))
        .isEqualTo(StudyFiles.column(folder.resolve("out"), "x"));
  }

  @Test
  void fingerprintsAreThoseOfRelease1() {
    // Defining a model opens no connection.
    assertThat(model("url", "http://solver.example:4242").fingerprint())
        .isEqualTo("c291a3946edad3090e4f0ef63b2b697df74cb2848f24beed6fab7f194e6f0d2a");
  }

  @Test
  void sendsANullInTheConfig() throws Exception {
    model("config", Collections.singletonMap("solver", null)).evaluate(POINT);

    assertThat(Json.compact(Tree.at(server.evaluations.get(0), "config")))
        .isEqualTo("{\"solver\":null}");
  }

  @Test
  void takesCurvesAndNumbersFromVectors() throws Exception {
    server.evaluation = request -> "200 {\"output\": [[1, -5], [3]]}";
    InProcessModel model =
        model(
            "responses",
            Tree.of(
                "path", Map.of("vector", 1, "reduce", "curve"),
                "peak", Map.of("curve", "path", "reduce", "absmax"),
                "second", Map.of("vector", 1, "at", 2),
                "between", Map.of("vector", 1, "against", 1, "at", -2),
                "single", Map.of("vector", 2)));

    assertThat(model.curves()).containsExactly("path");
    assertThat(model.evaluateOutput(POINT))
        .isEqualTo(
            RunOutput.of(
                Map.of("peak", 5.0, "second", -5.0, "between", -2.0, "single", 3.0),
                Map.of("path", Curve.indexed(1, -5))));
    Map.of(
            "number them from 1 to 2", Map.of("vector", 3),
            "add 'reduce'", Map.of("vector", 1),
            "'against' does not fit", Map.of("vector", 1, "against", 2, "reduce", "curve"),
            "from 1 to 2, unless", Map.of("vector", 1, "at", 0))
        .forEach(
            (advice, response) ->
                assertThatThrownBy(
                        () -> model("responses", Map.of("y", response)).verify(Monitor.NONE))
                    .hasMessageContaining(advice));
  }

  private StudyResult runWith(String responses) throws IOException {
    Path file =
        StudyFiles.write(
            folder,
            2,
            "model: {type: umbridge, url: '%s', inputs: [[x], [1, 2]], responses: {%s}}\n"
                .formatted(server.url(), responses));
    return Services.required(Studies.class)
        .read(file)
        .run(folder.resolve("out"), RunOptions.defaults(), Monitor.NONE);
  }

  @Test
  void aNewNumberFromAStoredCurveRepeatsNoRun() throws Exception {
    String path = "path: {vector: 1, reduce: curve}";
    runWith(path + ", y: {curve: path, reduce: min}");
    assertThat(runWith(path + ", y: {curve: path, at: 1.5}").runs().responses(0)).containsOnly(1.5);
    assertThatThrownBy(() -> runWith(path + ", y: {vector: 2}"))
        .hasMessageContaining("the list of the model's responses has changed");
    assertThat(server.evaluations).hasSize(2);
  }

  @Test
  void foldersOfRelease1OpenResumeAndGrow() throws Exception {
    Path study = Format1.copy("umbridge", folder);
    // The study has a version, so that its server may move.
    for (String file : List.of("study.yaml", "interrupted/study.yaml")) {
      Folders.edit(study.resolve(file), "http://127.0.0.1:\\d+", server.url());
    }
    server.evaluation =
        request -> {
          List<?> input = Tree.list(request, "input");
          return "200 {\"output\": [" + input.get(1) + ", " + input.get(0) + "]}";
        };

    Format1.run(study, "results");
    assertThat(server.evaluations).isEmpty();
    Format1.run(study, "interrupted");
    assertThat(server.evaluations).hasSize(3);
    Format1.assertHasStoredRuns("umbridge", study.resolve("interrupted"), 0);

    Format1.extend(study.resolve("interrupted"), 2);
    assertThat(server.evaluations).hasSize(5);
    Format1.assertHasStoredRuns("umbridge", study.resolve("interrupted"), 2);
  }
}
