package org.umaxpro.it.hosts;

import java.net.URISyntaxException;
import java.nio.file.Path;
import org.umaxpro.it.Umaxpro;

/** A jar by its Maven coordinates. Ours come from this build, others from the local repository. */
record Artifact(String group, String name, String version) {
  static final String VERSION = System.getProperty("umaxpro.version");
  static final Path LOCAL_REPOSITORY = Path.of(System.getProperty("umaxpro.maven.repository"));

  static Artifact ours(String name) {
    return new Artifact("org.umaxpro", name, VERSION);
  }

  /** The jar that a class on the tests' class path came from. */
  static Path jarOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  Path jar() {
    return group.equals("org.umaxpro")
        ? Umaxpro.ROOT.resolve("bundles/" + name + "/target/" + name + "-" + version + ".jar")
        : in(LOCAL_REPOSITORY, ".jar");
  }

  /** Where a Maven repository keeps this artifact's file with an ending such as ".pom". */
  Path in(Path repository, String ending) {
    return repository.resolve(
        Path.of(group.replace('.', '/'), name, version, name + "-" + version + ending));
  }
}
