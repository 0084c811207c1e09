package org.umaxpro.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.Monitor;

class ParallelTest {
  private static Stream<String> threadNames() {
    return Thread.getAllStackTraces().keySet().stream().map(Thread::getName);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 16})
  void keepsTheOrderAndLeavesNoThread(int threads) {
    assertThat(Parallel.map(5, threads, Monitor.NONE, i -> i * i)).containsExactly(0, 1, 4, 9, 16);
    assertThat(threadNames()).noneMatch(name -> name.startsWith("umaxpro-worker"));
  }

  @Test
  void aFailureEndsTheOtherThreads() {
    Thread caller = Thread.currentThread();
    var otherStarted = new AtomicBoolean();
    IntConsumer body =
        i -> {
          while (Thread.currentThread() != caller) {
            otherStarted.set(true);
            Monitor.NONE.checkCancelled();
          }
          while (!otherStarted.get()) {
            Thread.onSpinWait();
          }
          throw new ArithmeticException("first");
        };
    assertThatThrownBy(() -> Parallel.forEach(100, 2, Monitor.NONE, body)).hasMessage("first");
  }

  @ParameterizedTest
  @CsvSource({"100, 2", "100, 16", "0, 2"})
  void anInterruptCancelsAndStaysSet(int count, int threads) {
    var started = new AtomicBoolean();
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> Parallel.forEach(count, threads, Monitor.NONE, i -> started.set(true)))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(started).isFalse();
  }
}
