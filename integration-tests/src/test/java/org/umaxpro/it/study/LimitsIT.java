package org.umaxpro.it.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.umaxpro.it.Umaxpro;

class LimitsIT {
  private static final String ONE = "variables: {x: {distribution: normal, mean: 0, std: 1}}\n";

  @TempDir Path folder;

  static Stream<Arguments> pastALimit() {
    String variables =
        IntStream.range(0, 1001)
            .mapToObj(v -> "  x" + v + ": {distribution: normal, mean: 0, std: 1}\n")
            .collect(Collectors.joining());
    return Stream.of(
        Arguments.of("8 MiB", "# " + "x".repeat(9 << 20)),
        Arguments.of("500000 values", "a: [" + "1,".repeat(3 << 20) + "]"),
        Arguments.of("32 levels", "a: " + "{a: ".repeat(1 << 20)),
        Arguments.of("the limit is 1000", "variables:\n" + variables),
        Arguments.of("the limit is 2000000", ONE + "sampling: {n: 1000000, replicates: 1000000}"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pastALimit")
  void isRefusedUnderASmallHeap(String limit, String study) throws IOException {
    Files.writeString(folder.resolve("s.yaml"), study);
    assertThat(
            Umaxpro.in(folder)
                .env("JAVA_OPTS", "-Xmx256m")
                .run("run", "s.yaml")
                .expectExit(2)
                .err())
        .contains("s.yaml", limit);
    assertThat(folder.toFile().list()).containsExactly("s.yaml");
  }
}
