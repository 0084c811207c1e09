package org.umaxpro.it.hosts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.umaxpro.it.Command;
import org.umaxpro.it.Folders;
import org.umaxpro.it.Umaxpro;

/**
 * A Maven repository that holds what {@code mvn install} would. Builds in it read everything else
 * from the repository of the build that runs the tests, and write nothing there.
 */
final class Sandbox {
  private final Path folder;

  Sandbox(Path folder) throws IOException {
    this.folder = folder;
    install("features/bom/pom.xml", "umaxpro-bom", ".pom");
    install("pom.xml", "umaxpro-parent", ".pom");
    install("bundles/pom.xml", "umaxpro-bundles", ".pom");
    install("features/target/feature.xml", "umaxpro-features", "-features.xml");
    for (Path bundle : Folders.list(Umaxpro.ROOT.resolve("bundles"), "org.umaxpro.*")) {
      String name = bundle.getFileName().toString();
      install(bundle.resolve("pom.xml").toString(), name, ".pom");
      install(Artifact.ours(name).jar().toString(), name, ".jar");
    }
    Files.writeString(
        folder.resolve("settings.xml"),
        """
        <settings>
          <localRepository>%s</localRepository>
          <mirrors><mirror><id>outer</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors>
        </settings>
        """
            .formatted(repository(), Artifact.LOCAL_REPOSITORY.toUri()));
  }

  Path repository() {
    return folder.resolve("repository");
  }

  Command maven(Path project) {
    String settings = folder.resolve("settings.xml").toString();
    return Command.of(
            project,
            Path.of(System.getProperty("umaxpro.maven.home"), "bin", "mvn").toString(),
            "--batch-mode",
            "--no-transfer-progress",
            "--settings=" + settings,
            "--global-settings=" + settings)
        .env("JAVA_HOME", System.getProperty("java.home"))
        .env("MAVEN_OPTS", Umaxpro.QUICK_START + " -XX:+UseSerialGC");
  }

  private void install(String source, String name, String ending) throws IOException {
    Path target = Artifact.ours(name).in(repository(), ending);
    Files.createDirectories(target.getParent());
    Files.copy(Umaxpro.ROOT.resolve(source), target);
    Files.writeString(
        target.getParent().resolveSibling("maven-metadata-local.xml"),
        "<metadata><versioning><versions><version>%s</version></versions></versioning></metadata>"
            .formatted(Artifact.VERSION));
  }
}
