package org.umaxpro.benchmarks.reliability;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.umaxpro.api.Provider;
import org.umaxpro.api.Setting;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.InputModelFactory;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.model.Expression;
import org.umaxpro.api.model.ExpressionLanguage;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.api.reliability.ReliabilityProblem;
import org.umaxpro.internal.json.Json;
import org.umaxpro.internal.service.Services;

/**
 * A problem with a known probability, in the study file's notation. It fails where the last
 * response is below 0.
 */
record Reference(String name, double probability, Setting variables, Map<String, String> formulas) {
  private static final String FILE =
      "bundles/org.umaxpro.reliability/src/test/resources/problems.json";

  static List<Reference> all() throws IOException, Json.SyntaxException {
    Path file = Path.of(System.getProperty("umaxpro.root", "."), FILE);
    List<Reference> all = new ArrayList<>();
    Setting.of(Json.parse(Files.readString(file)))
        .asMap()
        .forEach(
            (name, problem) -> {
              Map<String, String> formulas = new LinkedHashMap<>();
              problem.get("responses").asMap().forEach((k, v) -> formulas.put(k, v.asText()));
              all.add(
                  new Reference(
                      name,
                      problem.get("probability").asNumber(),
                      problem.get("variables"),
                      formulas));
            });
    return all;
  }

  /** States the problem so that a method sees only g, as a black box. */
  Subject blackBox() {
    int last = formulas.size() - 1;
    UnaryOperator<double[]> all = model(formulas);
    return subject(List.of("g"), below(0), x -> new double[] {all.apply(x)[last]});
  }

  /** States a problem whose g is the min or max of its modes with a response for each. */
  Subject separateModes() {
    String g = Objects.requireNonNull(formulas.get("g"));
    Map<String, String> modes = new LinkedHashMap<>();
    for (String mode : g.substring("min(".length(), g.length() - 1).split(",", -1)) {
      modes.put("g" + (modes.size() + 1), mode);
    }
    List<LimitState> parts = IntStream.range(0, modes.size()).mapToObj(Reference::below).toList();
    return subject(
        List.copyOf(modes.keySet()),
        g.startsWith("min") ? LimitState.any(parts) : LimitState.all(parts),
        model(modes));
  }

  /** Returns a study file, as JSON, with a reliability section. */
  String study(Map<String, Object> reliability) {
    return Json.pretty(
        Map.of(
            "variables", Objects.requireNonNull(variables.toPlain()),
            "model", Map.of("type", "formula", "responses", formulas),
            "analysis", Map.of("failure", Map.of("fails", "g < 0")),
            "reliability", reliability));
  }

  private Subject subject(
      List<String> responses, LimitState limitState, UnaryOperator<double[]> model) {
    InputModel inputs = Services.required(InputModelFactory.class).create(marginals(), List.of());
    var condition = FailureCondition.of("fails", limitState.text(), limitState);
    return new Subject(
        name, ReliabilityProblem.of(inputs, responses, List.of(condition)), model, probability);
  }

  private static LimitState below(int response) {
    return LimitState.mode("g" + (response + 1) + " < 0", (x, y) -> y[response]).reading(response);
  }

  private List<Variable> marginals() {
    List<MarginalFamily> families = Services.all(MarginalFamily.class);
    List<Variable> list = new ArrayList<>();
    variables
        .asMap()
        .forEach(
            (key, given) -> {
              var family =
                  Provider.select("distribution", given.get("distribution").asText(), families);
              list.add(Variable.of(key, family.create(given.alsoAllowing("distribution"))));
            });
    return list;
  }

  private UnaryOperator<double[]> model(Map<String, String> responses) {
    ExpressionLanguage language = Services.required(ExpressionLanguage.class);
    ModelContext context = ModelContext.of(marginals());
    List<String> names = List.copyOf(responses.keySet());
    List<Expression> compiled =
        responses.values().stream().map(text -> language.compile(text, context, names)).toList();
    return x -> {
      double[] y = new double[compiled.size()];
      Arrays.setAll(y, r -> compiled.get(r).evaluate(x, y));
      return y;
    };
  }
}
