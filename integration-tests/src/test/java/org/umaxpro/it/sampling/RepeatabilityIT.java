package org.umaxpro.it.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.it.Command;
import org.umaxpro.it.Umaxpro;

/** A seed gives the same bytes whatever the threads, the kernel and the processor's vectors. */
class RepeatabilityIT {
  @TempDir static Path folder;
  private static String plainOnOneThread;

  @BeforeAll
  static void drawWithThePlainKernel() {
    plainOnOneThread = draw("", "scalar", 1).out();
    assertThat(plainOnOneThread.lines()).hasSize(1 + 4 * 70);
  }

  /** Other processors ignore UseAVX, and MaxVectorSize is in bytes. */
  @ParameterizedTest
  @ValueSource(strings = {"", "-XX:UseAVX=2", "-XX:MaxVectorSize=16"})
  void theVectorKernelOnThreeThreadsPrintsTheSame(String option) {
    Command.Result result = draw("-XX:+IgnoreUnrecognizedVMOptions " + option, "auto", 3);
    assertThat(result.err()).contains("vector kernel");
    assertThat(result.out()).isEqualTo(plainOnOneThread);
  }

  private static Command.Result draw(String javaOptions, String kernel, int threads) {
    return Umaxpro.asShippedIn(folder)
        .env("JAVA_OPTS", javaOptions)
        .run(
            "sample",
            "-n",
            70,
            "-d",
            6,
            "--seed",
            1,
            "--count",
            4,
            "--placement",
            "random",
            "--kernel",
            kernel,
            "--threads",
            threads)
        .expectSuccess();
  }
}
