package org.umaxpro.api.model;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.InvalidInputException;

/**
 * The language of formulas, placeholders and failure conditions. Thread-safe.
 *
 * @since 1.0
 */
@ProviderType
public interface ExpressionLanguage {
  /**
   * Compiles an expression that may use the context's variables and constants, and further names.
   *
   * @param text such as {@code g < 0 or tip > L/250}
   * @param context the variables and constants
   * @param furtherNames such as those of the responses
   * @return the expression
   * @throws InvalidInputException pointing at the column of the mistake
   */
  Expression compile(String text, ModelContext context, List<String> furtherNames);

  /**
   * Refuses a name that an expression could not refer to.
   *
   * @param name of a variable, constant or response
   * @throws InvalidInputException saying what a name may consist of
   */
  void checkName(String name);
}
