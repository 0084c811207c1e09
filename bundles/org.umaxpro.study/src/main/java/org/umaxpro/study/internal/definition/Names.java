package org.umaxpro.study.internal.definition;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.ExpressionLanguage;
import org.umaxpro.internal.literal.Spelling;

/** Keeps the names of variables, constants and responses usable and apart. */
public final class Names {
  private static final List<String> RESULT_COLUMNS =
      List.of("run", "replicate", "status", "reason");

  private final Map<String, String> kinds = new HashMap<>();

  public void claim(String name, String kind, Setting place) {
    String earlier = kinds.putIfAbsent(name, kind);
    if (earlier != null) {
      throw place.error(
          Spelling.quote(name) + " is already the name of a " + earlier + "; rename one of them");
    }
    if (RESULT_COLUMNS.contains(name)) {
      throw place.error(
          Spelling.quote(name) + " is the name of a column of the result tables; choose another");
    }
  }

  /** Claims the names of a model's responses and curves. */
  public void claimResponses(List<String> names, Setting place) {
    if (names.isEmpty() || names.size() > StudyLimits.MAX_RESPONSES) {
      throw place.error(
          "there are "
              + names.size()
              + " responses, but there must be from 1 to "
              + StudyLimits.MAX_RESPONSES);
    }
    names.forEach(name -> claim(name, "response", place));
  }

  /** Claims a name that formulas and placeholders must be able to refer to. */
  public void claimSymbol(String name, String kind, Setting place, ExpressionLanguage language) {
    place.blame(
        () -> {
          language.checkName(name);
          return name;
        });
    claim(name, kind, place);
  }
}
