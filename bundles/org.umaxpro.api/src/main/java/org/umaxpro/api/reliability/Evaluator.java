package org.umaxpro.api.reliability;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.osgi.annotation.versioning.ConsumerType;
import org.umaxpro.api.analysis.Reliability;
import org.umaxpro.api.analysis.Runs;

/**
 * Runs the model for a {@link ReliabilityMethod}, and remembers every outcome. No point is run
 * twice, so a method resumes by asking for the same points again. Points are physical values, and
 * are the same if their bits are. A method calls it from one thread.
 *
 * @since 1.1
 */
@ConsumerType
public interface Evaluator {
  /**
   * Runs a function one point at a time, and keeps the runs in memory.
   *
   * @param problem names the variables and responses
   * @param model maps physical inputs to responses; one that is not finite makes a failed run
   * @return an evaluator with no runs yet
   */
  static Evaluator inMemory(ReliabilityProblem problem, UnaryOperator<double[]> model) {
    return new MemoryEvaluator(problem, model, false);
  }

  /**
   * Like {@link #inMemory}, for a function that is cheap enough to call millions of times.
   *
   * @param problem names the variables and responses
   * @param model maps physical inputs to responses; it must be thread-safe
   * @return an evaluator that offers the function as its {@link #freeModel()}
   */
  static Evaluator free(ReliabilityProblem problem, UnaryOperator<double[]> model) {
    return new MemoryEvaluator(problem, model, true);
  }

  /**
   * {@return every run so far, whoever chose it, in the order in which they were chosen} One that
   * was chosen but has not ended is {@link Runs.Status#MISSING}.
   */
  Runs runs();

  /**
   * Says whether a budget allows some points. Points that are all stored are always allowed, so a
   * method that resumes gets the answers that it got before.
   *
   * @param points physical inputs
   * @param maxRuns the budget
   * @return whether no point is new, or the runs so far and the distinct new points number at most
   *     {@code maxRuns}
   */
  boolean affords(double[][] points, int maxRuns);

  /**
   * Runs those points that have no outcome yet. If it cannot wait for them, as when runs are made
   * elsewhere, it throws an unchecked exception, which the method lets pass.
   *
   * @param role why the points were chosen: the id of the method
   * @param points physical inputs
   * @return one run for each point, in their order, each either OK or failed
   */
  Runs evaluate(String role, double[][] points);

  /**
   * Receives the result so far. A method calls this before it evaluates, so that there is something
   * to show meanwhile, and if {@link #evaluate} does not return.
   *
   * @param interim the result so far
   */
  default void report(Reliability interim) {}

  /** {@return how many runs can be made at once} */
  default int workers() {
    return 1;
  }

  /**
   * {@return the model as a thread-safe function from physical inputs to responses, if a call costs
   * next to nothing} Its calls are not stored. A response is not finite where a run fails.
   */
  default Optional<UnaryOperator<double[]>> freeModel() {
    return Optional.empty();
  }
}
