package org.umaxpro.it.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umaxpro.it.Command;
import org.umaxpro.it.Folders;
import org.umaxpro.it.Umaxpro;

/** The README's first command, in a copy of the sources that has never been built. */
class FreshCloneIT {
  @TempDir Path folder;

  @Test
  void buildsOnceAndRunsTheMainJobOnTheVectorKernel() throws IOException {
    Path clone = Folders.copySources(Umaxpro.ROOT, folder.resolve("a clone"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("a clone/umaxpro"));
    Path maven = Path.of(System.getProperty("umaxpro.maven.home"), "bin");
    Command umaxpro =
        Command.of(folder, link.toString())
            .env("JAVA_HOME", System.getProperty("java.home"))
            .env("PATH", maven + File.pathSeparator + System.getenv("PATH"))
            .env(
                "MAVEN_OPTS",
                Umaxpro.QUICK_START + " -Dmaven.repo.local=" + Artifact.LOCAL_REPOSITORY)
            .env("UMAXPRO_CACHE", "/dev/null")
            .env("TZ", "Pacific/Chatham");

    Command.Result first =
        umaxpro.run("run", "a clone/examples/short-column.yaml", "--out", "out").expectSuccess();

    assertThat(first.err()).startsWith("Building umaxpro").doesNotContain("WARNING", "[INFO]");
    assertThat(first.out()).startsWith("Short column").contains("failure probability");
    ShortColumn.assertMeanIn(folder.resolve("out"), 512);
    assertThat(Folders.list(folder.resolve("out"), "*.json"))
        .anyMatch(
            file ->
                contentOf(file.toFile(), UTF_8).matches("(?s).*\"kernel\"\\s*:\\s*\"vector\".*"));
    assertThat(umaxpro.run("--version").expectSuccess().err()).isEmpty();

    // Another folder, time and time zone give the same jars.
    Path home = clone.resolve(Umaxpro.ROOT.relativize(Umaxpro.HOME));
    for (Path jar : Folders.list(home.resolve("bundles"), "org.umaxpro.*")) {
      assertThat(Files.mismatch(jar, Umaxpro.HOME.resolve(home.relativize(jar))))
          .as("the first differing byte of %s", jar.getFileName())
          .isEqualTo(-1);
    }

    // A newer source brings a new build. This one is broken, so that it ends at once.
    Files.writeString(clone.resolve("bundles/pom.xml"), "<project>");
    assertThat(umaxpro.run("list").expectExit(1).err())
        .contains("Building umaxpro", "bundles/pom.xml", "error: the build failed");
  }
}
