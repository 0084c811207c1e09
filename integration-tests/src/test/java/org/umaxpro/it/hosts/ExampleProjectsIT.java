package org.umaxpro.it.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umaxpro.it.Command;
import org.umaxpro.it.Folders;
import org.umaxpro.it.Umaxpro;

/** The Maven projects in examples, built outside the checkout against the BOM alone. */
class ExampleProjectsIT {
  @TempDir static Path folder;
  private static Sandbox sandbox;

  @BeforeAll
  static void install() throws IOException {
    sandbox = new Sandbox(folder);
  }

  @Test
  void theSamplerIsListedAndRunsAStudy() throws IOException {
    Path jar = build("kronecker-sampler");
    Path home = Folders.copySources(Umaxpro.HOME, folder.resolve("installation"));
    Files.copy(jar, home.resolve("plugins/kronecker.jar"));

    Command.Result list =
        Command.of(folder, home.resolve("bin/umaxpro").toString())
            .env("UMAXPRO_CACHE", "/dev/null")
            .run("list")
            .expectSuccess();
    Umaxpro.in(folder)
        .run("--plugin", jar, "run", ShortColumn.writeQuick(folder), "--sampler", "kronecker")
        .expectSuccess();

    assertThat(list.out()).containsPattern("kronecker +Randomly shifted");
    assertThat(list.err()).isEmpty();
    assertThat(folder.resolve("quick-results/summary.json")).content().contains("kronecker");
    ShortColumn.assertMeanIn(folder.resolve("quick-results"), 128);
  }

  @Test
  void theHostEstimatesItsPercentile() throws IOException {
    String out =
        Command.of(folder, Path.of(System.getProperty("java.home"), "bin", "java").toString())
            .run("-jar", build("minimal-host"))
            .expectSuccess()
            .out();

    // A ratio of lognormal variables is lognormal.
    double load = Math.log(1 + 0.2 * 0.2);
    double modulus = Math.log(1 + 0.05 * 0.05);
    double median = 10e3 * 8e9 / (3 * 210e3 * 2.5e7) * Math.exp((modulus - load) / 2);
    double exact = median * Math.exp(1.6448536 * Math.sqrt(load + modulus));
    List<String> lines = out.lines().toList();
    assertThat(lines.get(0)).matches("95th percentile by umaxpro: [0-9.]+ mm\\s*");
    assertThat(Double.parseDouble(lines.get(0).replaceAll(".*: | mm", "")))
        .isCloseTo(exact, withinPercentage(3));
    assertCovers(lines.get(1), exact);
    // ln(6.5 / median) is 1.2973 standard deviations, which leaves 0.0973 above it.
    assertThat(Math.log(6.5 / median) / Math.sqrt(load + modulus))
        .isCloseTo(1.2973, withinPercentage(0.1));
    assertThat(lines.get(2)).startsWith("Probability of sagging: ");
    assertCovers(lines.get(3), 0.0973);
  }

  /** The seed is fixed; another design would miss a 95% interval once in 20 times at most. */
  private static void assertCovers(String interval, double exact) {
    String[] ends = interval.replaceAll(".*: ", "").split(" to ", -1);
    assertThat(exact).isBetween(Double.parseDouble(ends[0]), Double.parseDouble(ends[1]));
  }

  private static Path build(String name) throws IOException {
    Path project = Folders.copySources(Umaxpro.example(name), folder.resolve(name));
    assertThat(project.resolve("pom.xml")).content().doesNotContain("<parent>");
    sandbox.maven(project).run("package").expectSuccess();
    return project.resolve("target/" + name + ".jar");
  }
}
