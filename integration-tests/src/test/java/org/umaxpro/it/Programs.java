package org.umaxpro.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Outside programs that tests drive. */
public final class Programs {
  private Programs() {}

  /** Finds a program. A missing one skips the test on a user's machine, and fails it in CI. */
  public static Path require(String name) {
    String folders = System.getenv("PATH") + File.pathSeparator + "/usr/sbin";
    Optional<Path> found =
        Arrays.stream(folders.split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(found.isPresent() || "true".equals(System.getenv("CI")), name + " is not installed");
    assertThat(found).as("%s on the PATH", name).isPresent();
    return found.orElseThrow();
  }
}
