package org.umaxpro.it.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umaxpro.it.Folders;
import org.umaxpro.it.Umaxpro;

/** The study that every host runs, with its known answer. */
final class ShortColumn {
  static final Path FILE = Umaxpro.example("short-column.yaml");

  /** The mean and standard deviation of g, from 8 x 2^21 Sobol points in SciPy. */
  static final double MEAN = 0.472305;

  static final double STD = 0.151564;

  private static String commandsSummary;

  private ShortColumn() {}

  /** Writes the study without its surrogate, which would take most of each test's time. */
  static Path writeQuick(Path folder) throws IOException {
    Path study = Files.copy(FILE, folder.resolve("quick.yaml"));
    Folders.edit(study, "surrogate: true", "surrogate: false");
    Folders.edit(study, "n: 64", "n: 16");
    return study;
  }

  /** Writes a version that is small but uses the whole stack. */
  static Path writeSmall(Path folder) throws IOException {
    Path study = Files.copy(FILE, folder.resolve("small.yaml"));
    Folders.edit(study, "n: 64, replicates: 8", "n: 24");
    return study;
  }

  /** Asserts that a host got the results that the command gets for {@link #writeSmall}. */
  static synchronized void assertSameAsCommand(Path results) throws IOException {
    if (commandsSummary == null) {
      Path folder = Files.createTempDirectory(results.getParent(), "command");
      Umaxpro.in(folder).run("run", writeSmall(folder), "--out", "out").expectSuccess();
      commandsSummary = Files.readString(folder.resolve("out/summary.json"));
    }
    assertThat(commandsSummary).contains("\"q2\"");
    assertThat(Files.readString(results.resolve("summary.json"))).isEqualTo(commandsSummary);
    assertThat(results.resolve("report.html")).isNotEmptyFile();
  }

  /** Four standard errors of plain Monte Carlo: a false alarm for at most 1 seed in 15,000. */
  static void assertMean(double mean, int runs) {
    assertThat(mean).isCloseTo(MEAN, within(4 * STD / Math.sqrt(runs)));
  }

  static void assertMeanIn(Path results, int runs) throws IOException {
    Matcher mean =
        Pattern.compile("\"mean\"\\s*:\\s*\\{\\s*\"value\"\\s*:\\s*([^,]+)")
            .matcher(Files.readString(results.resolve("summary.json")));
    assertThat(mean.find()).isTrue();
    assertMean(Double.parseDouble(mean.group(1)), runs);
  }
}
