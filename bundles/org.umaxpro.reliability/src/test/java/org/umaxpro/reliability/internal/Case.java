package org.umaxpro.reliability.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Provider;
import org.umaxpro.api.Setting;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.analysis.Reliability;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.InputModelFactory;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.model.Expression;
import org.umaxpro.api.model.ExpressionLanguage;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.api.reliability.Evaluator;
import org.umaxpro.api.reliability.ReliabilityMethod;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.reliability.ReliabilityProblem;
import org.umaxpro.internal.json.Json;
import org.umaxpro.internal.service.Services;

/** A problem with its model, to try methods on. Conditions are named after their order: c0, c1. */
public record Case(ReliabilityProblem problem, UnaryOperator<double[]> model) {
  public static final InputModelFactory NATAF = Services.required(InputModelFactory.class);
  public static final ReliabilityOptions DEFAULTS = ReliabilityOptions.defaults();

  /** Standard normal variables x1, x2, ... */
  public static InputModel normals(int dimension) {
    return independent(Collections.nCopies(dimension, NATAF.normal(0, 1)).toArray(Marginal[]::new));
  }

  public static InputModel independent(Marginal... marginals) {
    return NATAF.create(
        IntStream.range(0, marginals.length)
            .mapToObj(i -> Variable.of("x" + (i + 1), marginals[i]))
            .toList(),
        List.of());
  }

  public static Marginal marginal(String family, Map<String, ?> parameters) {
    return Provider.select("distribution", family, Services.all(MarginalFamily.class))
        .create(parameters);
  }

  /** The mode in which a response is below 0. */
  public static LimitState below(int response) {
    return LimitState.mode("g" + response + " < 0", (x, y) -> y[response]).reading(response);
  }

  /** Fails where one response, g0, is below 0. */
  public static Case of(InputModel inputs, ToDoubleFunction<double[]> g) {
    return system(inputs, x -> new double[] {g.applyAsDouble(x)}, below(0));
  }

  public static Case system(
      InputModel inputs, UnaryOperator<double[]> model, LimitState... states) {
    int count =
        model.apply(inputs.fromStandardNormal(new double[inputs.variables().size()])).length;
    return new Case(
        ReliabilityProblem.of(
            inputs,
            IntStream.range(0, count).mapToObj(r -> "g" + r).toList(),
            IntStream.range(0, states.length)
                .mapToObj(c -> FailureCondition.of("c" + c, states[c].text(), states[c]))
                .toList()),
        model);
  }

  /** One of the problems in problems.json. */
  public static Case named(String name) {
    Setting given = reference(name);
    List<Variable> variables = new ArrayList<>();
    given
        .get("variables")
        .asMap()
        .forEach((key, law) -> variables.add(Variable.of(key, marginal(law))));
    List<String> names = List.copyOf(given.get("responses").asMap().keySet());
    ExpressionLanguage language = Services.required(ExpressionLanguage.class);
    List<Expression> formulas =
        names.stream()
            .map(
                n ->
                    language.compile(
                        given.get("responses").get(n).asText(), ModelContext.of(variables), names))
            .toList();
    return of(
        NATAF.create(variables, List.of()),
        x -> {
          double[] y = new double[names.size()];
          Arrays.setAll(y, r -> formulas.get(r).evaluate(x, y));
          return y[y.length - 1];
        });
  }

  /** Its probability, computed with NumPy. */
  public static double truth(String name) {
    return reference(name).get("probability").asNumber();
  }

  /** Returns the problem with its responses rounded, as a solver prints them. */
  public Case printed(int digits) {
    var context = new MathContext(digits);
    return new Case(
        problem,
        x ->
            Arrays.stream(model.apply(x))
                .map(y -> new BigDecimal(y).round(context).doubleValue())
                .toArray());
  }

  public Reliability costly(ReliabilityMethod method, ReliabilityOptions options) {
    return method.estimate(problem, options, Evaluator.inMemory(problem, model), Monitor.NONE);
  }

  public Reliability free(ReliabilityMethod method, ReliabilityOptions options) {
    return method.estimate(problem, options, Evaluator.free(problem, model), Monitor.NONE);
  }

  /**
   * Returns the first condition's result, with the default options and a model that is not free.
   */
  public FailureReliability by(ReliabilityMethod method) {
    return costly(method, DEFAULTS).failures().get(0);
  }

  private static Marginal marginal(Setting law) {
    return Provider.select(
            "distribution", law.get("distribution").asText(), Services.all(MarginalFamily.class))
        .create(law.alsoAllowing("distribution"));
  }

  private static Setting reference(String name) {
    try (InputStream in =
        Objects.requireNonNull(Case.class.getResourceAsStream("/problems.json"))) {
      return Setting.of(Json.parse(new String(in.readAllBytes(), UTF_8))).get(name);
    } catch (IOException | Json.SyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
