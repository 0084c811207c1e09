package org.umaxpro.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Setting;
import org.umaxpro.internal.literal.Spelling;
import picocli.CommandLine.Option;

/** The option that replaces a study's constants. */
final class ConstantOptions {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Replace a constant of the study. It may be repeated.")
  List<String> assignments = new ArrayList<>();

  /** Returns the new values by name, for {@code Studies.read}. */
  Map<String, Double> values() {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      if (equals < 1) {
        throw new InvalidInputException(
            "--set " + Spelling.quote(assignment) + " needs a name and a value, as in --set L=8");
      }
      String name = assignment.substring(0, equals).strip();
      Setting value = Setting.of(assignment.substring(equals + 1)).named("--set " + name);
      if (values.put(name, value.asFraction()) != null) {
        throw value.error("this constant is set twice; keep one");
      }
    }
    return values;
  }
}
