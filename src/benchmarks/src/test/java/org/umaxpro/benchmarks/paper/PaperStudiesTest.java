package org.umaxpro.benchmarks.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umaxpro.benchmarks.paper.Curves.Point;

class PaperStudiesTest {
  @Test
  @Tag("slow")
  void aSmokeRunWritesEveryFigureAndJudgesEveryClaim(@TempDir Path folder) throws Exception {
    PaperStudies.main(new String[] {"--smoke", folder.toString()});

    String claims = Files.readString(folder.resolve("claims.md"));
    assertThat(claims)
        .containsPattern("MaxPro is not statistically uniform .*\\| holds \\|")
        .doesNotContain("NaN");
    assumeTrue(
        !claims.contains("not measured") || "true".equals(System.getenv("CI")),
        "CalculiX is not installed");
    assertThat(claims).contains("6 CalculiX runs");
    for (String name :
        List.of(
            "maps",
            "radial",
            "geometry",
            "product",
            "product-subspaces",
            "surrogates",
            "concrete")) {
      Path figure = folder.resolve(name + ".svg");
      assertThat(Files.readString(figure)).doesNotContain("NaN").contains("umaxpro");
      var drawing =
          DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(figure.toFile());
      assertThat(drawing.getElementsByTagName(name.equals("maps") ? "image" : "path").getLength())
          .isGreaterThan(10);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 1, holds",
    "1, 1, 1.9, holds",
    "1, 1.9, 1.9, **holds in part**",
    "1, 1, 3, **holds in part**",
    "1, 3, 3, **does not hold**",
    "1.9, 1.9, 1.9, **does not hold**"
  })
  void aVerdictCountsOnlyDifferencesBeyondChance(double a, double b, double c, String verdict) {
    Curves curves = Curves.logLog("error");
    for (double value : new double[] {a, b, c}) {
      curves.add(new Point("panel", "ours", 8, value, 0.1));
      curves.add(new Point("panel", "theirs", 8, 2, 0.1));
    }
    assertThat(Claim.below("ours is lower", curves, "ours", "theirs").verdict()).isEqualTo(verdict);
  }
}
