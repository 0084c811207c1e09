package org.umaxpro.api.model;

/**
 * One run gave no answer. The message is the reason that the user reads beside its inputs.
 *
 * @since 1.0
 */
public final class RunFailedException extends Exception {
  private static final long serialVersionUID = 1L;

  /**
   * Fails a run. No stack trace is kept: a failed run is a result, not a bug.
   *
   * @param reason why there is no answer
   */
  public RunFailedException(String reason) {
    super(reason, null, false, false);
  }

  /** {@return the reason} */
  public String reason() {
    return String.valueOf(getMessage());
  }
}
