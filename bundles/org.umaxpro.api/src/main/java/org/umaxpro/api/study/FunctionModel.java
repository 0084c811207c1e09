package org.umaxpro.api.study;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.model.InProcessModel;
import org.umaxpro.api.model.InputPoint;
import org.umaxpro.api.model.Model;
import org.umaxpro.api.model.RunFailedException;

/**
 * A Java function as a study's model. Immutable.
 *
 * <p>A value that is not finite fails its run, and so does an exception: the study goes on, and its
 * estimates allow for the failed runs. Three exceptions end the study instead, and reach its
 * caller: {@link UncheckedIOException}, for when no point can be answered now; {@link
 * InvalidInputException}, as for a misspelt variable; and {@link CancellationException}.
 *
 * @since 1.1
 */
public final class FunctionModel implements InProcessModel {
  private final List<String> responses;
  private final Model function;
  private final String version;
  private final boolean cheap;

  private FunctionModel(List<String> responses, Model function, String version, boolean cheap) {
    this.responses = responses;
    this.function = function;
    this.version = version;
    this.cheap = cheap;
  }

  /**
   * Wraps a function with one response.
   *
   * @param response the response's name
   * @param function thread-safe if there are several workers
   * @return a model that counts as expensive
   */
  public static FunctionModel of(String response, ToDoubleFunction<InputPoint> function) {
    return of(List.of(response), point -> Map.of(response, function.applyAsDouble(point)));
  }

  /**
   * Wraps a function with several responses.
   *
   * @param responses their names, in the order in which conditions read them
   * @param function thread-safe if there are several workers
   * @return a model that counts as expensive
   */
  public static FunctionModel of(List<String> responses, Model function) {
    return new FunctionModel(List.copyOf(responses), function, "", false);
  }

  /**
   * Names this version of the function, as a result folder requires. Nothing can see into a
   * function, so stored runs are reused for as long as this text stays the same.
   *
   * @param text anything that you change whenever the function's results do
   * @return a copy
   */
  public FunctionModel withVersion(String text) {
    return new FunctionModel(responses, function, text, cheap);
  }

  /**
   * Declares that a call takes microseconds, and that the function is thread-safe. Estimates then
   * use the function itself, up to millions of times, as their {@linkplain
   * org.umaxpro.api.analysis.Analysis#freeModel free model}, and store none of those calls.
   *
   * @return a copy
   */
  public FunctionModel cheap() {
    return new FunctionModel(responses, function, version, true);
  }

  @Override
  public List<String> responses() {
    return responses;
  }

  /** {@return the version; empty if none was given} */
  @Override
  public String fingerprint() {
    return version;
  }

  @Override
  public String description() {
    return "a Java function" + (version.isEmpty() ? "" : ", version " + version);
  }

  @Override
  public boolean isCheap() {
    return cheap;
  }

  @Override
  public Map<String, Double> evaluate(InputPoint point) throws RunFailedException {
    try {
      return Objects.requireNonNull(function.evaluate(point), "it returned null");
    } catch (UncheckedIOException | InvalidInputException | CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      // However the function wrapped an interrupt, its run has not failed.
      if (e.getCause() instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      Monitor.NONE.checkCancelled();
      // A solver that diverges at one point must not cost the other runs.
      throw new RunFailedException(describe(e));
    }
  }

  private static String describe(RuntimeException thrown) {
    StackTraceElement[] trace = thrown.getStackTrace();
    return "the function threw " + thrown + (trace.length == 0 ? "" : ", at " + trace[0]);
  }
}
