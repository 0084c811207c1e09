package org.umaxpro.study.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Setting;

class YamlTest {
  private static Setting parse(String text) throws IOException {
    Path file = Files.createTempFile("study", ".yaml");
    try {
      return YamlReader.read(Files.writeString(file, text));
    } finally {
      Files.delete(file);
    }
  }

  @Provide
  Arbitrary<String> awkward() {
    return Arbitraries.of(
            "a", "σ", " ", "\t", "\n", ":", ": ", "#", ",", "1", "0.5", "e3", "-", "- ", "{", "}",
            "[", "]", "'", "\"", "\\", "*", "&", "!", "|", ">", "%", "~", "null", "true", "\u00A0",
            "?", "---", "😀")
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 400)
  void textReadsBackAsItWasWritten(@ForAll("awkward") String text) throws IOException {
    Object tree =
        Map.of(
            "top",
            text,
            "deep",
            Map.of("list", List.of(text, 1L, 2.5, true), "map", Map.of("k" + text, text)));
    assertThat(parse(YamlWriter.write(Setting.of(tree))).toPlain()).isEqualTo(tree);
  }

  @Property(seed = "2", tries = 600)
  void anyTextGivesASettingOrOurOwnError(@ForAll("awkward") String text) throws IOException {
    try {
      assertThat(parse("key: " + text + "\n").isMapping()).isTrue();
    } catch (InvalidInputException e) {
      assertThat(e.location()).isPresent();
    }
  }

  @Test
  void keepsHowANumberWasWritten() throws IOException {
    assertThat(YamlWriter.write(parse("a: 1.50e+3\nb: '007'\nc: 010")))
        .isEqualTo("a: 1.50e+3\nb: \"007\"\nc: 010\n");
  }

  @Test
  void refusesAnAliasBomb() {
    var bomb = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x]\n");
    for (int i = 1; i < 20; i++) {
      bomb.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n");
    }
    assertThatThrownBy(() -> parse(bomb.toString()))
        .hasMessageContainingAll("line 6", "limit of 500000 values");
  }

  @Test
  void refusesDeepNestingAlsoThroughAliases() {
    assertThatThrownBy(() -> parse("a: " + "[".repeat(100_000)))
        .hasMessageContaining("limit of 32 levels");
    String deep = "[".repeat(20) + "%s" + "]".repeat(20);
    assertThatThrownBy(
            () -> parse("a: &a " + deep.replace("%s", "x") + "\nb: " + deep.replace("%s", "*a")))
        .hasMessageContainingAll("line 2", "limit of 32 levels");
  }

  @Test
  void refusesAnAliasOfItself() {
    assertThatThrownBy(() -> parse("a: &a [*a]")).hasMessageContaining("no finished anchor");
  }
}
