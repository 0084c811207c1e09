package org.umaxpro.api.reliability;

import java.util.List;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.input.InputModel;

/**
 * The random inputs of a model, its responses, and the conditions under which it fails. Immutable.
 *
 * @since 1.1
 */
public final class ReliabilityProblem {
  private final InputModel inputs;
  private final List<String> responses;
  private final List<FailureCondition> failures;

  private ReliabilityProblem(
      InputModel inputs, List<String> responses, List<FailureCondition> failures) {
    this.inputs = inputs;
    this.responses = responses;
    this.failures = failures;
  }

  /**
   * States a problem.
   *
   * @param inputs the joint distribution of the inputs
   * @param responses the names of the responses, in the order in which the conditions read them
   * @param failures the conditions; none if only percentiles are wanted
   * @return the problem
   * @throws InvalidInputException if two conditions have one name
   */
  public static ReliabilityProblem of(
      InputModel inputs, List<String> responses, List<FailureCondition> failures) {
    List<String> names = failures.stream().map(FailureCondition::name).toList();
    if (names.stream().distinct().count() < names.size()) {
      throw new InvalidInputException(
          "the failure conditions are named " + names + "; give each a name of its own");
    }
    return new ReliabilityProblem(inputs, List.copyOf(responses), List.copyOf(failures));
  }

  /** {@return the joint distribution of the inputs} */
  public InputModel inputs() {
    return inputs;
  }

  /** {@return the names of the responses} */
  public List<String> responses() {
    return responses;
  }

  /** {@return the failure conditions} */
  public List<FailureCondition> failures() {
    return failures;
  }
}
