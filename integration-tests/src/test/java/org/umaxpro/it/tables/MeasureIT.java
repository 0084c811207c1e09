package org.umaxpro.it.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umaxpro.internal.json.Json;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.it.Umaxpro;

class MeasureIT {
  private static final Path REFERENCE =
      Umaxpro.ROOT.resolve("bundles/org.umaxpro.design/src/test/resources/reference");

  @TempDir Path folder;

  @Test
  void jsonHasTheReferenceValuesInThreeHundredDimensions() throws Exception {
    List<String> lines = Files.readAllLines(REFERENCE.resolve("criteria.csv"));
    String[] keys = lines.get(0).split(",", -1);
    String[] expected = lines.get(3).split(",", -1);
    Object found = measure(REFERENCE.resolve(expected[0]));
    assertThat(Tree.number(found, "d")).isEqualTo(300);
    assertThat(Tree.at(found, "latin_hypercube")).isEqualTo(true);
    for (int k = 1; k < keys.length; k++) {
      assertThat(Tree.number(found, keys[k]))
          .as(keys[k])
          .isCloseTo(Double.parseDouble(expected[k]), withinPercentage(1e-7));
    }
    List<?> projections = Tree.list(found, "projections");
    assertThat(projections).hasSize(300);
    assertThat(Tree.at(projections.get(0), "sampled")).isEqualTo(false);
    assertThat(Tree.number(projections.get(0), "worst", "maximin")).isCloseTo(0.1, within(1e-12));
    assertThat(Tree.at(projections.get(149), "sampled")).isEqualTo(true);
  }

  @Test
  void aStackFromASpreadsheetIsSummarised() throws Exception {
    String text =
        "Two designs\r\nreplicate;A;B;y\r\n1;0,1;0,1;7\r\n1;0,4;0,5;8\r\n2;0,5;0,1;9\r\n2;0,5;0,2;6";
    Files.writeString(folder.resolve("stack.csv"), text, StandardCharsets.UTF_16);
    Object found = measure("stack.csv", "--columns", "a,b");
    assertThat(Tree.number(found, "best", "maximin")).isCloseTo(0.5, within(1e-12));
    assertThat(Tree.number(found, "median", "maximin")).isCloseTo(0.3, within(1e-12));
    Object collapsed = Tree.list(found, "replicates").get(1);
    assertThat(Tree.map(collapsed)).containsEntry("maxpro", null);
    assertThat(Tree.text(collapsed, "notes")).contains("share a value in a column");
  }

  @Test
  void textForPeopleShowsEachMeasure() {
    String out =
        Umaxpro.in(folder).run("measure", REFERENCE.resolve("lhs-20x5.csv")).expectSuccess().out();
    assertThat(out)
        .startsWith("20 points in 5 dimensions, a Latin hypercube")
        .containsPattern("umaxpro +44.163 +lower is better")
        .containsPattern("\n2 +all 10 ");
  }

  @Test
  void anArrayPastTheLimitIsRefusedUnderASmallHeap() throws IOException {
    String header = "{'descr': '<f8', 'fortran_order': False, 'shape': (9000000, 1000)}";
    Files.writeString(
        folder.resolve("huge.npy"),
        "\u0093NUMPY\1\0" + (char) header.length() + '\0' + header,
        StandardCharsets.ISO_8859_1);
    var result = Umaxpro.in(folder).env("JAVA_OPTS", "-Xmx256m").run("measure", "huge.npy");
    assertThat(result.expectExit(2).err())
        .contains("huge.npy: there are 9000000000 cells, but the limit is 100000000");
  }

  private Object measure(Object... arguments) throws Json.SyntaxException {
    Object[] line = Stream.concat(Stream.of("measure", "--json"), Stream.of(arguments)).toArray();
    return Json.parse(Umaxpro.in(folder).run(line).expectSuccess().out());
  }
}
