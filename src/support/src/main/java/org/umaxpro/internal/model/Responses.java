package org.umaxpro.internal.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.ExpressionLanguage;
import org.umaxpro.api.model.ModelContext;

/** Reads the {@code responses} key of a model section. */
public final class Responses {
  private static final int MOST = 1000;

  private Responses() {}

  /**
   * Reads responses that each have a definition.
   *
   * @param example an entry to show in messages
   */
  public static Map<String, Setting> mapping(
      Setting responses, ModelContext context, ExpressionLanguage language, String example) {
    if (!responses.isMapping()) {
      throw responses.error("expected names with their definitions, such as '" + example + "'");
    }
    Map<String, Setting> entries = responses.asMap();
    checkCount(responses, entries.size());
    entries.forEach(
        (name, definition) -> {
          if (definition.isEmpty()) {
            throw definition.error(
                "this response has no definition. Inside braces a comma starts a new entry, so put"
                    + " quotes around a value that holds one, and write decimals with a point");
          }
          checkName(name, definition, context, language);
        });
    return entries;
  }

  /** Reads responses that are only names, in the order in which the model returns them. */
  public static List<String> list(
      Setting responses, ModelContext context, ExpressionLanguage language) {
    // A mapping is how a study gives each name a unit, which it takes out before this.
    if (responses.isMapping() && responses.asMap().values().stream().allMatch(Responses::isBare)) {
      checkCount(responses, responses.asMap().size());
      responses.asMap().forEach((name, place) -> checkName(name, place, context, language));
      return List.copyOf(responses.asMap().keySet());
    }
    List<Setting> items = responses.isMapping() ? responses.asList() : Lists.items(responses);
    checkCount(responses, items.size());
    Set<String> names = new LinkedHashSet<>();
    for (Setting item : items) {
      checkName(item.asText(), item, context, language);
      if (!names.add(item.asText())) {
        throw item.error("the response " + item + " is listed twice; rename one");
      }
    }
    return List.copyOf(names);
  }

  private static boolean isBare(Setting definition) {
    return definition.isEmpty() || (definition.isMapping() && definition.asMap().isEmpty());
  }

  private static void checkCount(Setting responses, int count) {
    if (count < 1 || count > MOST) {
      throw responses.error("there are " + count + " responses; give from 1 to " + MOST);
    }
  }

  private static void checkName(
      String name, Setting place, ModelContext context, ExpressionLanguage language) {
    try {
      language.checkName(name);
    } catch (InvalidInputException e) {
      throw place.error(String.valueOf(e.getMessage()));
    }
    if (context.constants().containsKey(name)
        || context.variables().stream().anyMatch(variable -> variable.name().equals(name))) {
      throw place.error(
          "'" + name + "' is already a variable or a constant; give the response another name");
    }
  }
}
