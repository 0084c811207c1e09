package org.umaxpro.it;

import java.nio.file.Path;

/** The built product, for tests that run it as a user would. Nothing here rebuilds it. */
public final class Umaxpro {
  /** The root of the checkout. */
  public static final Path ROOT =
      Path.of(System.getProperty("umaxpro.root", "..")).toAbsolutePath().normalize();

  /** The unpacked installation that the launcher module builds. */
  public static final Path HOME = ROOT.resolve("src/launcher/target/umaxpro");

  /** Verifying classes takes a seventh of a small job. The tests of the shipped command do it. */
  public static final String QUICK_START =
      "-XX:TieredStopAtLevel=1 -XX:-PrintWarnings -XX:+IgnoreUnrecognizedVMOptions -Xverify:none";

  private Umaxpro() {}

  /**
   * The {@code umaxpro} command, to be run in the given folder. It goes without the optimising
   * compiler, which takes over a third of the processor time of a small job and changes no result.
   */
  public static Command in(Path folder) {
    return in(folder, "");
  }

  /** The same, with further JVM options. */
  public static Command in(Path folder, String javaOptions) {
    return asShippedIn(folder).env("JAVA_OPTS", QUICK_START + " " + javaOptions);
  }

  /** The command with no JVM option of ours, so that it also uses the vector kernel. */
  public static Command asShippedIn(Path folder) {
    return Command.of(folder, HOME.resolve("bin/umaxpro").toString())
        .env("JAVA_HOME", System.getProperty("java.home"))
        .env("UMAXPRO_CACHE", HOME.resolveSibling("cache").toString());
  }

  /** A file or folder in {@code examples}. */
  public static Path example(String name) {
    return ROOT.resolve("examples").resolve(name);
  }
}
