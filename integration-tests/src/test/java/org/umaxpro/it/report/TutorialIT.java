package org.umaxpro.it.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umaxpro.internal.json.Json;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.it.Command;
import org.umaxpro.it.Programs;
import org.umaxpro.it.Umaxpro;

/** Follows docs/tutorial.md block by block, as its reader would. */
class TutorialIT {
  private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+)\n(.*?)```");
  private static final Pattern NUMBER = Pattern.compile("\\d[\\d.]*(?:e-?\\d+)?");

  @TempDir Path folder;

  @Test
  void itLeadsFromAFormulaThroughADeckToAReport() throws Exception {
    Programs.require("ccx");
    Matcher block = BLOCK.matcher(Files.readString(Umaxpro.ROOT.resolve("docs/tutorial.md")));
    while (block.find()) {
      switch (block.group(1)) {
        case "yaml" -> editStudy(block.group(2));
        case "text" -> Files.writeString(folder.resolve("post.inp"), block.group(2));
        default -> Stream.of(block.group(2).split("\\$ umaxpro ")).skip(1).forEach(this::type);
      }
    }

    // By quadrature with SciPy; the deck's load is 1.0194 times Euler's.
    assertThat(beta("post-results")).isCloseTo(2.7903, within(0.01));
    assertThat(beta("thicker")).isCloseTo(4.3623, within(0.01));
    assertThat(beta("final")).isCloseTo(4.4466, within(0.03));
    assertThat(Files.readAllLines(folder.resolve("final/runs.csv"))).hasSizeBetween(15, 40);

    Object page = Browser.open(folder.resolve("final/report.html"), 1200, folder);
    assertThat(Tree.text(page, "answer"))
        .containsPattern("Reliability index β\\s+4\\.4\\d\\s")
        .containsPattern("Target β ≥ 3.8\\s+Met");
    assertThat(Tree.text(page, "text"))
        .containsSubsequence(
            "Problem", "A square bar", "Ncr < G + Q", "Design point", "Partial factor")
        .containsPattern("Q\tgumbel\tkN\t25.31\\d*\t7.594\t30%\t45 \\(98%\\)")
        .containsPattern("post.inp\t" + digest("post.inp"))
        .containsPattern("Prepared by\tYour name");
    assertThat(Tree.text(page, "drawn")).contains("history", "boundary");
  }

  /** A block that starts with the model replaces that section, which is the last. */
  private void editStudy(String text) throws IOException {
    Path study = folder.resolve("post.yaml");
    String kept =
        text.startsWith("model:") ? Files.readString(study).split("(?m)^model:", 2)[0] : "";
    Files.writeString(study, kept + text);
  }

  /** Each line shown must be printed, word for word and with nearly the same numbers. */
  private void type(String step) {
    List<String> shown = step.lines().toList();
    Object[] arguments = shown.get(0).split(" ", -1);
    Command.Result result = Umaxpro.in(folder).run(arguments).expectSuccess();
    assertThat(result.err()).doesNotContain("warning");
    List<String> printed = result.out().lines().toList();
    List<String> words = printed.stream().map(TutorialIT::words).toList();
    for (String line : shown.subList(1, shown.size())) {
      assertThat(words).as(result.out()).contains(words(line));
      assertThat(numbers(printed.get(words.indexOf(words(line)))))
          .zipSatisfy(
              numbers(line),
              (found, said) -> assertThat(found).as(line).isCloseTo(said, withinPercentage(2)));
    }
  }

  private static String words(String line) {
    return NUMBER.matcher(line).replaceAll("#");
  }

  private static List<Double> numbers(String line) {
    return NUMBER.matcher(line).results().map(number -> Double.valueOf(number.group())).toList();
  }

  private double beta(String results) throws Exception {
    Object summary = Json.parse(Files.readString(folder.resolve(results).resolve("summary.json")));
    return Tree.number(summary, "failure", "buckling", "answer", "beta");
  }

  private String digest(String file) throws Exception {
    return HexFormat.of()
        .formatHex(
            MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(folder.resolve(file))));
  }
}
