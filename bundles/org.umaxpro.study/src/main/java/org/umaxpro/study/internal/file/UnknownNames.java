package org.umaxpro.study.internal.file;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.model.ExpressionLanguage;
import org.umaxpro.api.model.ModelContext;

/** Finds what a study with no model expects of its runs: the names that nothing else defines. */
final class UnknownNames {
  /** A quoted text, a number, or a word that no bracket follows. */
  private static final Pattern TOKEN =
      Pattern.compile("'[^']*'|\"[^\"]*\"|\\d[\\w.]*|([\\p{L}_][\\p{L}\\p{N}_]*+)(?!\\s*\\()");

  private UnknownNames() {}

  static Set<String> in(
      Collection<String> formulas, ModelContext context, ExpressionLanguage language) {
    Set<String> defined = new HashSet<>(context.constants().keySet());
    context.variables().forEach(variable -> defined.add(variable.name()));
    Set<String> names = new LinkedHashSet<>();
    formulas.stream()
        .flatMap(formula -> TOKEN.matcher(formula).results())
        .map(match -> match.group(1))
        .filter(word -> word != null && !defined.contains(word))
        .filter(word -> accepts(() -> language.checkName(word)))
        .filter(
            word ->
                !accepts(
                    () -> language.compile(word, context.withMonitor(Monitor.NONE), List.of())))
        .forEach(names::add);
    return names;
  }

  private static boolean accepts(Runnable check) {
    try {
      check.run();
      return true;
    } catch (InvalidInputException refused) {
      return false;
    }
  }
}
