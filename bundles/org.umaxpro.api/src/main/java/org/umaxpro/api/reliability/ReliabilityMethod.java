package org.umaxpro.api.reliability;

import org.osgi.annotation.versioning.ConsumerType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Provider;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.analysis.Reliability;

/**
 * Estimates failure probabilities by choosing its own runs. Register one with the service property
 * {@value #ID_PROPERTY}. Implementations are thread-safe and deterministic: the same problem,
 * options and outcomes lead to the same points, which is how an interrupted method resumes.
 *
 * <p>A study also takes one that is not registered: see {@link
 * org.umaxpro.api.study.StudyDefinition#withReliabilityMethod}.
 *
 * @since 1.1
 */
@ConsumerType
public interface ReliabilityMethod extends Provider {
  /** The service property that holds {@link #id()}. */
  String ID_PROPERTY = "reliability.method";

  /**
   * Refuses what the method cannot do, before any model runs. {@link #estimate} refuses the same.
   *
   * @param problem the inputs and conditions
   * @param options what is asked
   * @param freeModel whether the evaluator will offer {@link Evaluator#freeModel()}
   * @throws InvalidInputException naming the remedy, as for a budget too small to start
   */
  default void check(ReliabilityProblem problem, ReliabilityOptions options, boolean freeModel) {}

  /**
   * Runs the method until it converges or the budget ends. Whatever the evaluator throws passes
   * through.
   *
   * @param problem the inputs and conditions
   * @param options what is asked
   * @param evaluator makes the runs
   * @param monitor can cancel
   * @return a result for each condition, converged or not. Nothing is filled in afterwards: give it
   *     the {@linkplain FailureReliability.Builder#beta index} as well as the probability, and the
   *     options' {@linkplain FailureReliability.Builder#targetBeta target}, or it has no verdict
   * @throws InvalidInputException as {@link #check} does
   * @throws java.util.concurrent.CancellationException if cancelled
   */
  Reliability estimate(
      ReliabilityProblem problem, ReliabilityOptions options, Evaluator evaluator, Monitor monitor);
}
