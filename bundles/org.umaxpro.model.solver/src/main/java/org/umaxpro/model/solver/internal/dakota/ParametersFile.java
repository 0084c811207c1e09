package org.umaxpro.model.solver.internal.dakota;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.model.Run;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.api.sampling.Factor;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.model.solver.internal.template.NumberFormat;

/**
 * Writes Dakota's parameters file, with its very column widths: the Python module that many drivers
 * use counts the blanks.
 *
 * @param driver the driver's name, which tags the analysis components
 * @param state constants, which follow the variables and are not active
 */
record ParametersFile(
    Format format,
    List<String> responses,
    String driver,
    List<String> components,
    Map<String, Double> state) {
  enum Format {
    STANDARD,
    APREPRO
  }

  private static final NumberFormat REAL = NumberFormat.parse("%.15e");

  String text(Run run) throws RunFailedException {
    List<Variable> variables = run.point().variables();
    double[] values = run.point().values();
    var text =
        new StringBuilder(count(variables.size() + state.size(), "variables", "DAKOTA_VARS"));
    List<Integer> continuous = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      text.append(line(value(variables.get(i), values[i]), variables.get(i).name()));
      if (!variables.get(i).marginal().factor().isDiscrete()) {
        continuous.add(i);
      }
    }
    state.forEach((name, value) -> text.append(line(REAL.write(value), name)));
    text.append(count(responses.size(), "functions", "DAKOTA_FNS"));
    for (int i = 0; i < responses.size(); i++) {
      text.append(line("1", "ASV_" + (i + 1) + ":" + responses.get(i)));
    }
    text.append(count(continuous.size(), "derivative_variables", "DAKOTA_DER_VARS"));
    for (int i = 0; i < continuous.size(); i++) {
      int index = continuous.get(i);
      text.append(
          line(Integer.toString(index + 1), "DVV_" + (i + 1) + ":" + variables.get(index).name()));
    }
    text.append(count(components.size(), "analysis_components", "DAKOTA_AN_COMPS"));
    for (int i = 0; i < components.size(); i++) {
      text.append(line(string(components.get(i)), "AC_" + (i + 1) + ":" + driver));
    }
    return text.append(count(run.number(), "eval_id", "DAKOTA_EVAL_ID"))
        .append(count(0, "metadata", "DAKOTA_METADATA"))
        .toString();
  }

  /** Returns the state variables that the text of a parameters file lacks. */
  List<String> missingFrom(String text) {
    return state.keySet().stream()
        .filter(name -> !text.contains(" " + name + (format == Format.APREPRO ? " " : "\n")))
        .toList();
  }

  private String value(Variable variable, double value) throws RunFailedException {
    Optional<String> label = variable.label(value);
    if (label.isPresent()) {
      return string(label.get());
    }
    if (!Double.isFinite(value)) {
      throw new RunFailedException(variable.name() + " is " + Figures.of(value));
    }
    Factor factor = variable.marginal().factor();
    boolean integer =
        factor.isDiscrete()
            && factor.values().stream().allMatch(v -> NumberFormat.isWhole(v, 1e15));
    return integer ? NumberFormat.plain(value) : REAL.write(value);
  }

  private String string(String text) {
    return format == Format.APREPRO ? '"' + text + '"' : text;
  }

  private String count(int count, String standardTag, String apreproTag) {
    return line(Integer.toString(count), format == Format.APREPRO ? apreproTag : standardTag);
  }

  private String line(String value, String tag) {
    return format == Format.APREPRO
        ? String.format(Locale.ROOT, "%20s{ %-15s = %22s }", "", tag, value) + "\n"
        : String.format(Locale.ROOT, "%21s%22s %s", "", value, tag) + "\n";
  }
}
