package org.umaxpro.surrogate.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.tree.Tree;

/**
 * The stored form of a surrogate: its runs and its fitted parameters, from which the rest follows.
 */
final class StoredState {
  private static final int FORMAT = 1;

  private StoredState() {}

  static Map<String, Object> write(double[][] points, double[] responses, Training.Choice choice) {
    List<Variable> variables = choice.features().variables();
    List<Map<String, Object>> inputs = new ArrayList<>();
    for (int v = 0; v < variables.size(); v++) {
      inputs.add(
          Tree.of(
              "name", variables.get(v).name(),
              "warp", choice.features().warp(v).name().toLowerCase(Locale.ROOT),
              "length_scale", choice.covariance().lengthScale(v)));
    }
    return Tree.of(
        "format",
        FORMAT,
        "kernel",
        "matern-5/2",
        "inputs",
        inputs,
        "nugget",
        choice.covariance().nugget(),
        "points",
        Arrays.stream(points).map(StoredState::boxed).toList(),
        "responses",
        boxed(responses));
  }

  static Surrogate read(List<Variable> variables, Setting state) {
    Setting format = state.get("format");
    if (format.asInt(1, Integer.MAX_VALUE) > FORMAT) {
      throw format.error("a later release stored this surrogate; use that release to read it");
    }
    List<Setting> inputs = state.get("inputs").asList();
    List<String> names = inputs.stream().map(input -> input.get("name").asText()).toList();
    if (!names.equals(variables.stream().map(Variable::name).toList())) {
      throw state.error(
          "the surrogate was fitted to " + names + ", not to " + variables + "; fit it again");
    }
    Warp[] warps = new Warp[inputs.size()];
    double[] lengthScales = new double[inputs.size()];
    for (int v = 0; v < warps.length; v++) {
      warps[v] = inputs.get(v).get("warp").asChoice(Warp.class);
      lengthScales[v] = parameter(inputs.get(v).get("length_scale"));
    }
    var covariance = new Covariance(lengthScales, parameter(state.get("nugget")));
    double[][] points =
        state.get("points").asList().stream().map(StoredState::numbers).toArray(double[][]::new);
    double[] responses = numbers(state.get("responses"));
    return state.blame(
        () -> {
          Limits.check(variables, points, responses);
          var choice = new Training.Choice(new Features(variables, warps, points), covariance);
          return new GaussianProcess(points, responses, choice, Monitor.NONE);
        });
  }

  private static double parameter(Setting setting) {
    double value = setting.asNumber();
    if (value < 1e-30 || value > 1e30) {
      throw setting.error("no fit gives the value " + setting + "; fit the surrogate again");
    }
    return value;
  }

  private static double[] numbers(Setting list) {
    return list.asList().stream().mapToDouble(Setting::asNumber).toArray();
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
