package org.umaxpro.model.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.model.ExternalModel;

class InputFilesTest {
  @TempDir Path root;
  private Bench bench;

  @BeforeEach
  void setUp() throws IOException {
    bench = new Bench(root);
  }

  private ExternalModel model(Bench on) {
    return on.command(
        "templates",
        List.of("case/in.txt"),
        "files",
        List.of("case", Map.of("from", "../lib.py", "to", "lib/a.py")));
  }

  private static void fill(Bench bench) throws IOException {
    bench.write("case/in.txt", "{{L}}");
    bench.write("case/mesh", "{{kept}}");
    bench.write("../lib.py", "pass");
    Files.createDirectories(bench.study.resolve("case/out"));
  }

  @Test
  void runsGetTheFilesAsTheyWereWhenTheModelWasDefined() throws Exception {
    fill(bench);
    ExternalModel model = model(bench);
    bench.write("case/in.txt", "edited");
    bench.write("case/mesh", "edited");
    bench.prepare(model);
    assertThat(bench.run.resolve("case/in.txt")).hasContent("100");
    assertThat(bench.run.resolve("case/mesh")).hasContent("{{kept}}");
    assertThat(bench.run.resolve("lib/a.py")).hasContent("pass");
    assertThat(bench.run.resolve("case/out")).isEmptyDirectory();
  }

  @Test
  void theFingerprintFollowsContentsAndNotPlaces() throws IOException {
    var elsewhere = new Bench(root.resolve("elsewhere"));
    fill(bench);
    fill(elsewhere);
    Set<String> seen = new HashSet<>(Set.of(model(bench).fingerprint()));
    assertThat(seen).contains(model(elsewhere).fingerprint());
    for (String file : List.of("case/in.txt", "case/mesh", "../lib.py", "case/new")) {
      bench.write(file, "{{E}}");
      assertThat(seen.add(model(bench).fingerprint())).as(file).isTrue();
    }
    assertThat(bench.command("timeout", "1h").fingerprint())
        .isEqualTo(bench.command().fingerprint())
        .isNotEqualTo(bench.command("environment", Map.of("A", 1)).fingerprint())
        .isNotEqualTo(bench.command("command", List.of("solver", "-x")).fingerprint());
  }

  @Test
  void anEditToAFileThatIsNotHeldStopsTheStudy() throws Exception {
    Path large = Files.write(bench.study.resolve("mesh"), new byte[17 << 20]);
    ExternalModel copying = bench.command("files", "mesh");
    Files.writeString(large, "edited");
    assertThatThrownBy(() -> bench.prepare(copying))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("has changed");

    Path script = bench.write("solve.sh", "#!/bin/sh\n");
    ExternalModel inPlace = bench.command("command", "./solve.sh");
    assertThat(Path.of(bench.prepare(inPlace).arguments().get(0)).normalize()).isEqualTo(script);
    bench.write("solve.sh", "#!/bin/sh\nexit 1\n");
    assertThatThrownBy(() -> bench.prepare(inPlace)).hasMessageContaining("has changed");
    assertThat(bench.command("command", "./solve.sh").fingerprint())
        .isNotEqualTo(inPlace.fingerprint());
  }

  @Test
  void explainsTheUsualMistakes() throws IOException {
    bench.write("solve.py", "");
    bench.write("out.txt", "u = 1");
    bench.write("dos.sh", "#!/bin/sh\r\n");
    Map<String, Runnable> mistakes =
        Map.of(
            "Did you mean 'solve.py'", () -> bench.command("files", "solv.py"),
            "holds the study", () -> bench.command("files", "."),
            "no shell splits", () -> bench.command("command", "python3 solve.py"),
            "no shell reads", () -> bench.command("command", List.of("solver", ">", "log")),
            "put quotes around", () -> bench.command("command", List.of("solver", Map.of("E", ""))),
            "Windows line ends", () -> bench.command("command", "./dos.sh", "files", "dos.sh"),
            "is not on the PATH", () -> bench.command("command", "no-such-solver").checkInstalled(),
            "inside the run's own folder",
                () -> bench.command("files", Map.of("from", "solve.py", "to", "../x")),
            "old content",
                () ->
                    bench.command(
                        "files",
                        "out.txt",
                        "responses",
                        Map.of("u", Map.of("file", "out.txt", "regex", "(.)"))));
    mistakes.forEach(
        (advice, mistake) ->
            assertThatThrownBy(mistake::run)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(advice));
    bench.command("command", List.of("python3", "solve.py"));
    assertThat(bench.warnings).singleElement().asString().contains("list it under 'files'");
  }

  @Test
  void refusesAHugeTemplateWithoutReadingIt() throws IOException {
    try (var file = new RandomAccessFile(bench.study.resolve("huge").toFile(), "rw")) {
      file.setLength(1L << 30);
    }
    assertThatThrownBy(() -> bench.command("templates", "huge"))
        .hasMessageContaining("limit of 32 MiB");
  }

  @Test
  void wildcardsNameFilesAsAShellDoes() throws Exception {
    for (String name :
        List.of(
            "a.dat",
            "b.dat",
            ".c.dat",
            "old.dat/run.txt",
            "in/x1.txt",
            "in/deep/y.txt",
            "odd[1].txt")) {
      bench.write(name, name);
    }

    assertThat(bench.command("files", List.of("*.dat", "in\\x?.txt", "odd[1].txt")).fileDigests())
        .containsOnlyKeys("a.dat", "b.dat", "in/x1.txt", "odd[1].txt");
    assertThat(bench.command("files", List.of(Map.of("from", "in/*", "to", "."))).fileDigests())
        .containsOnlyKeys("x1.txt", "deep", "deep/y.txt");
    assertThat(
            bench.command("files", List.of(Map.of("from", "in/*/*.txt", "to", "t"))).fileDigests())
        .containsOnlyKeys("t/y.txt");
    assertThatThrownBy(() -> bench.command("files", "*.inp"))
        .hasMessageContaining("no file matches");
    assertThatThrownBy(() -> bench.command("files", "*/*.txt")).hasMessageContaining("its results");
    assertThatThrownBy(() -> bench.command("files", "in/[a")).hasMessageContaining("no pattern");
  }
}
