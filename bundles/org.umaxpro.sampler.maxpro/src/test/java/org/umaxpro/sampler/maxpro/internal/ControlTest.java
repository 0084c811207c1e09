package org.umaxpro.sampler.maxpro.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.umaxpro.sampler.maxpro.internal.Samplers.achieved;
import static org.umaxpro.sampler.maxpro.internal.Samplers.draw;
import static org.umaxpro.sampler.maxpro.internal.Samplers.named;
import static org.umaxpro.sampler.maxpro.internal.Samplers.quick;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;

/** Limits, threads, progress and stopping. How promptly it stops is measured in src/benchmarks. */
@Timeout(60)
class ControlTest {
  private static final Sampler UMAXPRO = named("umaxpro");

  /** Would run for minutes. */
  private static final SampleRequest ENDLESS =
      SampleRequest.of(4000, 40).withSeed(1).withEffort(Effort.THOROUGH);

  @ParameterizedTest
  @CsvSource({
    "maximin, 20001, 2, n is 20001, 20000",
    "umaxpro, 10, 1001, d is 1001, 1000",
    "maximin, 20000, 51, n times d is 1020000, 1000000",
    "umaxpro, 2000001, 2, n is 2000001, 2000000",
    "maxpro, 1000000, 21, n times d is 21000000, 20000000",
    "umaxpro, 10000, 101, n times d is 1010000, 1000000 with more than 100 columns"
  })
  void refusesSizesPastItsLimits(String id, int n, int d, String value, String limit) {
    assertThatThrownBy(() -> named(id).sample(SampleRequest.of(n, d)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(value, "limited to " + limit, "lhs");
  }

  @Test
  void restartsGiveTheSameDesignOnAnyNumberOfThreads() {
    SampleRequest request = SampleRequest.of(4, 3).withSeed(5).withEffort(Effort.THOROUGH);
    assertThat(Budget.of(new Problem(Criterion.UMAXPRO, request), Effort.THOROUGH).restarts())
        .isGreaterThan(4);
    assertThat(UMAXPRO.sample(request.withThreads(4)))
        .isEqualTo(UMAXPRO.sample(request.withThreads(1)));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 200_000_000})
  void aTimeLimitGivesValidDesignsAndSaysSo(long nanos) {
    assertThat(
            UMAXPRO.sampleReplicates(
                ENDLESS.withTimeLimit(Duration.ofNanos(nanos)), 3, Monitor.NONE))
        .hasSize(3)
        .allMatch(Design::isLatinHypercube)
        .allMatch(design -> achieved(design).isTimedOut() && !achieved(design).isLocallyOptimal());
  }

  @Test
  void aGenerousTimeLimitChangesNothing() {
    Design design =
        UMAXPRO.sample(quick("umaxpro", 16, 3).withTimeLimit(Duration.ofDays(1_000_000)));
    assertThat(design).isEqualTo(draw("umaxpro", 16, 3));
    assertThat(achieved(design).isTimedOut()).isFalse();
  }

  @Test
  void progressRunsUpToItsTotal() {
    List<Double> shares = new ArrayList<>();
    UMAXPRO.sample(
        quick("umaxpro", 16, 3).withThreads(1),
        new Monitor() {
          @Override
          public void progress(String task, long done, long total) {
            shares.add((double) done / total);
          }
        });
    assertThat(shares).hasSizeGreaterThan(10).isSorted().endsWith(1.0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void stopsInMidSearchAndLeavesNoThread(boolean byInterruption) {
    Thread caller = Thread.currentThread();
    var cancelled = new AtomicBoolean();
    Monitor stopper =
        new Monitor() {
          @Override
          public void progress(String task, long done, long total) {
            if (byInterruption) {
              caller.interrupt();
            } else {
              cancelled.set(true);
            }
          }

          @Override
          public boolean isCancelled() {
            return cancelled.get();
          }
        };
    try {
      assertThatThrownBy(
              () -> named("maxpro").sample(ENDLESS.withSize(500).withThreads(4), stopper))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isEqualTo(byInterruption);
    }
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("umaxpro"));
  }
}
