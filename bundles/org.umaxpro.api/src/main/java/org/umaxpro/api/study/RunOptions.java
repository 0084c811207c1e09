package org.umaxpro.api.study;

import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import org.umaxpro.api.InvalidInputException;

/**
 * How to carry out a study's runs. No option changes a result. Immutable.
 *
 * @since 1.0
 */
public final class RunOptions {
  private enum Switch {
    RETRY_FAILED,
    KEEP_GOING,
    DETACH,
    ELSEWHERE
  }

  private static final int MAX_WORKERS = 1024;

  private final OptionalInt workers;
  private final Set<Switch> switches;

  private RunOptions(OptionalInt workers, Set<Switch> switches) {
    this.workers = workers;
    this.switches = switches;
  }

  /**
   * Leaves everything to the study.
   *
   * @return options that change nothing
   */
  public static RunOptions defaults() {
    return new RunOptions(OptionalInt.empty(), Set.of());
  }

  /**
   * Sets the most runs under way at once.
   *
   * @param count from 1 to 1024
   * @return a copy
   * @throws InvalidInputException if it is out of range
   */
  public RunOptions withWorkers(int count) {
    if (count < 1 || count > MAX_WORKERS) {
      throw new InvalidInputException(
          "workers is " + count + ", but must be from 1 to " + MAX_WORKERS);
    }
    return new RunOptions(OptionalInt.of(count), switches);
  }

  /**
   * Sets whether runs that failed earlier are made again.
   *
   * @param on false by default
   * @return a copy
   */
  public RunOptions withRetryFailed(boolean on) {
    return with(Switch.RETRY_FAILED, on);
  }

  /**
   * Sets whether to go on although the first runs all fail.
   *
   * @param on false by default
   * @return a copy
   */
  public RunOptions withKeepGoing(boolean on) {
    return with(Switch.KEEP_GOING, on);
  }

  /**
   * Sets whether to hand the runs to a cluster and return without waiting for them.
   *
   * @param on false by default
   * @return a copy
   */
  public RunOptions withDetach(boolean on) {
    return with(Switch.DETACH, on);
  }

  /**
   * Sets whether the runs are made elsewhere, although the study has a model. Their results then
   * come through {@link StudySession#tell} or {@link Study#analyze}.
   *
   * @param on false by default
   * @return a copy
   * @since 1.1
   */
  public RunOptions withRunsElsewhere(boolean on) {
    return with(Switch.ELSEWHERE, on);
  }

  /**
   * Says whether the runs are made elsewhere.
   *
   * @return true if the model is not to be called
   * @since 1.1
   */
  public boolean runsElsewhere() {
    return switches.contains(Switch.ELSEWHERE);
  }

  /** {@return the most runs under way at once, if set} */
  public OptionalInt workers() {
    return workers;
  }

  /** {@return whether runs that failed earlier are made again} */
  public boolean retriesFailed() {
    return switches.contains(Switch.RETRY_FAILED);
  }

  /** {@return whether to go on although the first runs all fail} */
  public boolean keepsGoing() {
    return switches.contains(Switch.KEEP_GOING);
  }

  /** {@return whether to return without waiting for a cluster} */
  public boolean detaches() {
    return switches.contains(Switch.DETACH);
  }

  private RunOptions with(Switch which, boolean on) {
    Set<Switch> changed = new HashSet<>(switches);
    if (on) {
      changed.add(which);
    } else {
      changed.remove(which);
    }
    return new RunOptions(workers, Set.copyOf(changed));
  }
}
