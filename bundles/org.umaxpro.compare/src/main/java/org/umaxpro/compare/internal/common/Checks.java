package org.umaxpro.compare.internal.common;

import java.util.concurrent.CancellationException;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.internal.text.Figures;

/** Refuses what is past a limit before any work is done. */
public final class Checks {
  private static final Monitor CANCELLED =
      new Monitor() {
        @Override
        public boolean isCancelled() {
          return true;
        }
      };

  private Checks() {}

  /** Returns the value, if it lies within the bounds. */
  public static int between(String name, long value, int least, int most) {
    if (value < least || value > most) {
      throw new InvalidInputException(
          name + " is " + value + ", but must be from " + least + " to " + most);
    }
    return (int) value;
  }

  /** Refuses a product of several choices that is too large. */
  public static void atMost(String name, double value, double most, String remedy) {
    if (value > most) {
      throw new InvalidInputException(
          name
              + " is "
              + Figures.of(value)
              + ", but is limited to "
              + Figures.of(most)
              + "; "
              + remedy);
    }
  }

  /** Lets a sampler refuse a request without waiting for the design. */
  public static void accepted(Sampler sampler, SampleRequest request) {
    try {
      sampler.sample(request, CANCELLED);
    } catch (CancellationException expected) {
      // It had no objection, and began to draw.
    }
  }
}
