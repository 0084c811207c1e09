package org.umaxpro.it.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.umaxpro.it.Command;
import org.umaxpro.it.Folders;
import org.umaxpro.it.Umaxpro;

/** What bin/umaxpro makes of its environment. */
class StartScriptIT {
  @TempDir Path folder;

  /** The Java that runs the tests, and the others from 17 on where Debian keeps them. */
  static Set<Path> javaHomes() throws IOException {
    Set<Path> homes = new TreeSet<>(Set.of(Path.of(System.getProperty("java.home")).toRealPath()));
    Path installed = Path.of("/usr/lib/jvm");
    for (Path home :
        Files.isDirectory(installed) ? Folders.list(installed, "*") : List.<Path>of()) {
      Path release = home.resolve("release");
      if (Files.isRegularFile(release)
          && Files.readString(release)
              .matches("(?s).*JAVA_VERSION=\"(1[7-9]|[2-9]\\d).*jdk.incubator.vector.*")) {
        homes.add(home.toRealPath());
      }
    }
    return homes;
  }

  @ParameterizedTest
  @MethodSource("javaHomes")
  void eachJavaUsesTheVectorKernelQuietlyAndGivesTheSameResults(Path javaHome) throws IOException {
    Command umaxpro = Umaxpro.asShippedIn(folder).env("JAVA_HOME", javaHome.toString());

    assertThat(umaxpro.run("list").expectSuccess().err()).isEmpty();
    assertThat(
            umaxpro
                .run("sample", "-n", 16, "-d", 2, "--seed", 1, "--kernel", "auto")
                .expectSuccess()
                .err()
                .lines())
        .singleElement()
        .asString()
        .contains("vector kernel");
    // A small design takes the quick way, with compiler directives that must not be announced.
    assertThat(umaxpro.run("sample", "-n", 16, "-d", 2, "--seed", 1).expectSuccess().err().lines())
        .singleElement()
        .asString()
        .contains("scalar kernel");
    umaxpro.run("run", ShortColumn.writeSmall(folder), "--out", "out").expectSuccess();
    ShortColumn.assertSameAsCommand(folder.resolve("out"));
  }

  @Test
  void namesAndPathsOutsideAsciiWorkInTheCLocale() throws IOException {
    String study = Files.readString(ShortColumn.writeQuick(folder)).replace("Y", "σ_y");
    Files.writeString(folder.resolve("quick.yaml"), study);
    // The shell makes the names, since the tests' own JVM may be in the C locale too.
    Files.writeString(
        folder.resolve("job.sh"),
        """
        set -e
        trap 'rm -rf Übung' EXIT
        mkdir Übung
        cp quick.yaml Übung/sloupek-ř.yaml
        (cd Übung && "$1" run sloupek-ř.yaml --sampler lhs && head -n 1 sloupek-ř-results/runs.csv)
        """);

    Command.Result result =
        Command.of(folder, "sh", "job.sh", Umaxpro.HOME.resolve("bin/umaxpro").toString())
            .env("UMAXPRO_CACHE", Umaxpro.HOME.resolveSibling("cache").toString())
            .env("LANG", "C")
            .env("LC_ALL", "C")
            .run()
            .expectSuccess();

    assertThat(result.out() + result.err()).contains("sloupek-ř-results", "σ_y,M,P");
  }

  @Test
  void leavingBundlesOutChangesNothingThatAUserSees() throws Exception {
    Command umaxpro = Umaxpro.asShippedIn(folder);
    // With any plugin, the launcher installs every bundle.
    Path plugin = Artifact.ours("org.umaxpro.api").jar();

    assertThat(umaxpro.run("list").expectSuccess().out())
        .isEqualTo(umaxpro.run("list", "--plugin", plugin).expectSuccess().out());
    assertThat(umaxpro.run("sample", ShortColumn.FILE, "-d", 2).expectExit(2).err())
        .contains("a study's variables decide the columns");
  }

  @Test
  void theBundlesAndTheirLambdasComeFromTheArchiveOfClasses() throws IOException {
    Umaxpro.asShippedIn(folder)
        .env("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Xlog:class+load:file=classes.log")
        .run("sample", "-n", 4, "-d", 2)
        .expectSuccess();

    assertThat(Files.readAllLines(folder.resolve("classes.log")))
        .filteredOn(line -> line.contains(" org.umaxpro.sampler.maxpro.internal.Search$$Lambda"))
        .isNotEmpty()
        .allMatch(line -> line.endsWith("shared objects file"));
  }

  @Test
  void aSiteMayChooseTheCollector() {
    Command.Result result =
        Umaxpro.asShippedIn(folder)
            .env("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC")
            .run("--version")
            .expectSuccess();

    assertThat(result.out()).isEqualToIgnoringNewLines("umaxpro " + Artifact.VERSION);
  }

  @Test
  void javaOptsReachTheJvmAndOverrideItsOptions() {
    Command.Result result =
        Umaxpro.asShippedIn(folder)
            .env("JAVA_OPTS", "-Xmx77m  -XX:+UseParallelGC -XshowSettings:vm")
            .run("--version")
            .expectSuccess();

    assertThat(result.err()).containsPattern("Max. Heap Size: 7[78]");
    assertThat(result.out()).isEqualToIgnoringNewLines("umaxpro " + Artifact.VERSION);
  }

  @Test
  void aMissingOrOldJavaIsNamed() throws IOException {
    Command umaxpro = Umaxpro.asShippedIn(folder).env("JAVA_HOME", folder.toString());
    assertThat(umaxpro.run("list").expectExit(1).err()).contains("has no bin/java");

    Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
    for (String version : List.of("1.8.0_402", "11.0.22")) {
      Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"" + version + "\"' >&2\n");
      Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
      assertThat(umaxpro.run("list").expectExit(1).err()).contains("is older than Java 17");
    }
  }
}
