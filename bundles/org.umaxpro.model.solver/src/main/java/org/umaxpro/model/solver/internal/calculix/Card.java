package org.umaxpro.model.solver.internal.calculix;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * A keyword line as ccx sees it: without blanks, and in upper case.
 *
 * @param parameters a value for each name, empty for a bare name
 */
record Card(String keyword, Map<String, String> parameters) {
  static final Card NONE = new Card("", Map.of());

  static Card parse(String line) {
    String[] parts = squeeze(line).substring(1).split(",", -1);
    Map<String, String> parameters = new HashMap<>();
    for (int i = 1; i < parts.length; i++) {
      String[] pair = parts[i].split("=", 2);
      parameters.put(pair[0], pair.length > 1 ? pair[1] : "");
    }
    return new Card(parts[0], parameters);
  }

  static String squeeze(String text) {
    return withoutBlanks(text).toUpperCase(Locale.ROOT);
  }

  static String withoutBlanks(String text) {
    return text.replace(" ", "").replace("\t", "");
  }

  boolean is(String name) {
    return keyword.equals(name);
  }

  boolean has(String parameter) {
    return parameters.containsKey(parameter);
  }

  String get(String parameter) {
    return parameters.getOrDefault(parameter, "");
  }
}
