package org.umaxpro.model.solver.internal.dakota;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.model.Lists;
import org.umaxpro.model.solver.internal.output.OutputFiles;
import org.umaxpro.model.solver.internal.program.Program;
import org.umaxpro.model.solver.internal.template.StudyPaths;

/** Chooses the constants that a driver gets, as Dakota's state variables. */
final class StateVariables {
  static final String KEY = "state_variables";

  private static final long SEARCHED_BYTES = 1 << 20;
  private static final String NAME = "([\\p{L}_][\\p{L}\\p{N}_]*+)";

  /** How a script picks a variable from the parameters file: "load", /load/ or grep load. */
  private static final Pattern LOOKED_UP =
      Pattern.compile(
          "[\"']" + NAME + "[\"']|(?<=[\"'~] ?)/" + NAME + "/|\\bgrep(?: +-\\w+)* +" + NAME);

  /** A field of a template for dprepro or APREPRO, such as {load} or {load = 5}. */
  private static final Pattern FIELD = Pattern.compile("(?<!\\$)\\{[^{}\\n]{1,200}+\\}");

  private static final Pattern WORD = Pattern.compile(NAME);

  private StateVariables() {}

  /**
   * Returns those that the section lists, or else those that the driver's files ask for by name. To
   * pass all would change what a driver computes if it takes every variable as an input.
   */
  static Map<String, Double> read(Setting section, ModelContext context, Program program) {
    Set<String> asked = context.constants().isEmpty() ? Set.of() : askedFor(program.sources());
    Map<String, Double> constants = new LinkedHashMap<>(context.constants());
    constants.keySet().retainAll(asked);
    Map<String, Double> given =
        section.find(KEY).map(list -> listed(list, context.constants())).orElse(constants);
    // A list is a choice, so only what the driver asks for in vain is then worth a warning.
    List<String> left =
        context.constants().keySet().stream()
            .filter(name -> !given.containsKey(name) && !program.uses(name))
            .filter(name -> !section.has(KEY) || (asked.contains(name) && !given.isEmpty()))
            .toList();
    if (!left.isEmpty()) {
      context
          .monitor()
          .warning(
              section.location().map(at -> at + ": ").orElse("")
                  + "the driver does not get the "
                  + (left.size() == 1 ? "constant " : "constants ")
                  + String.join(", ", left)
                  + "; list all the constants that it needs under the model's '"
                  + KEY
                  + "', or write [] for none");
    }
    return given;
  }

  private static Map<String, Double> listed(Setting list, Map<String, Double> constants) {
    Map<String, Double> chosen = new LinkedHashMap<>();
    for (Setting item : Lists.items(list)) {
      Double value = constants.get(item.asText());
      if (value == null) {
        throw item.error(
            "there is no constant "
                + item
                + "; give its value under 'constants'."
                + Spelling.suggest(item.asText(), constants.keySet()));
      }
      chosen.put(item.asText(), value);
    }
    return chosen;
  }

  private static Set<String> askedFor(List<Path> files) {
    Set<String> names = new HashSet<>();
    for (Path file : files) {
      String text = textOf(file);
      if (StudyPaths.isScript(file) || StudyPaths.isNamedAsScript(file)) {
        LOOKED_UP
            .matcher(text)
            .results()
            .flatMap(match -> Stream.of(match.group(1), match.group(2), match.group(3)))
            .filter(Objects::nonNull)
            .forEach(names::add);
      } else {
        FIELD
            .matcher(text)
            .results()
            .flatMap(field -> WORD.matcher(field.group()).results())
            .forEach(word -> names.add(word.group()));
      }
    }
    return names;
  }

  /** Returns nothing for a file that cannot be searched; its constants then draw the warning. */
  private static String textOf(Path file) {
    try {
      String text = Files.size(file) <= SEARCHED_BYTES ? OutputFiles.text(file) : "";
      return text.indexOf('\0') < 0 ? text : "";
    } catch (IOException folderOrUnreadable) {
      return "";
    }
  }
}
