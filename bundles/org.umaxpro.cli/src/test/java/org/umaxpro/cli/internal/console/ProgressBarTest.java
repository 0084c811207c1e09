package org.umaxpro.cli.internal.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  private final AtomicLong nanos = new AtomicLong();
  private final ProgressBar bar = new ProgressBar(nanos::get);

  @Test
  void aResumedTaskTakesItsPaceFromTheNewStepsAlone() {
    assertThat(bar.update("Running", 40, 50).orElseThrow()).endsWith("] 40/50");
    nanos.set(TimeUnit.MINUTES.toNanos(20));
    assertThat(bar.update("Running", 42, 50).orElseThrow()).endsWith("] 42/50, 1 h 20 min left");
  }

  @Test
  void skipsQuickUpdatesButNotTheLast() {
    assertThat(bar.update("Running", 0, 2)).isPresent();
    assertThat(bar.update("Running", 1, 2)).isEmpty();
    assertThat(bar.update("Running", 2, 2)).contains("Running [" + "#".repeat(24) + "] 2/2");
  }
}
