package org.umaxpro.it.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umaxpro.it.Command;
import org.umaxpro.it.Folders;
import org.umaxpro.it.Programs;
import org.umaxpro.it.Umaxpro;

/** What a release consists of. */
class ArchivesIT {
  private static final boolean IS_QUICK = System.getProperty("quick") != null;
  private static final String NAME = "umaxpro-" + Artifact.VERSION;

  private static final Pattern LINK = Pattern.compile("]\\((?![a-z]+:)([^)#\\s]*)(?:#([^)]+))?\\)");
  private static final Pattern CHECKOUT_ONLY =
      Pattern.compile(
          "src/(benchmarks|launcher|support)|integration-tests|\\.ci/|\\./umaxpro|checkout -->");

  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws IOException {
    if (IS_QUICK) {
      return;
    }
    Path place = Files.createDirectory(folder.resolve("Program Files (x86)"));
    Command.of(place, "tar")
        .run("xzf", Umaxpro.HOME.resolveSibling(NAME + ".tar.gz"))
        .expectSuccess();
    home = place.resolve(NAME);
  }

  /** An assumption before all tests would hide them, instead of showing each as skipped. */
  @BeforeEach
  void requireArchives() {
    assumeFalse(IS_QUICK, "-Dquick builds no archives");
  }

  @Test
  void runsTheMainJobReadOnlyWithNoMavenAndNoHomeFolder() throws IOException {
    Path work = Files.createDirectory(folder.resolve("work"));
    String before = listing();
    Command.of(folder, "chmod", "-R", "a-w").run(home).expectSuccess();
    Command.Result result;
    try {
      result =
          Command.of(work, "env", "-i", "PATH=/usr/bin:/bin", "HOME=/dev/null")
              .run(
                  "JAVA_HOME=" + System.getProperty("java.home"),
                  home.resolve("bin/umaxpro"),
                  "run",
                  home.resolve("examples/short-column.yaml"))
              .expectSuccess();
    } finally {
      Command.of(folder, "chmod", "-R", "u+w").run(home).expectSuccess();
    }

    assertThat(result.err()).doesNotContainIgnoringCase("warning");
    ShortColumn.assertMeanIn(work.resolve("short-column-results"), 512);
    // Root may write anywhere, so the modes alone would prove nothing.
    assertThat(listing()).isEqualTo(before);
  }

  @Test
  void theZipHoldsTheSameFiles() {
    Command.of(folder, Programs.require("unzip").toString())
        .run("-q", Umaxpro.HOME.resolveSibling(NAME + ".zip"))
        .expectSuccess();

    Command.of(folder, "diff", "-r").run(NAME, home).expectSuccess();
    assertThat(folder.resolve(NAME + "/bin/umaxpro")).isExecutable();
  }

  @Test
  void holdsTheManualTheExamplesAndAWindowsLauncher() {
    assertThat(
            List.of(
                "LICENSE",
                "README.md",
                "docs/hosts.md",
                "docs/api/index.html",
                "docs/api/org/umaxpro/api/input/Marginal.html",
                "docs/study.schema.json",
                "examples/minimal-host/pom.xml",
                "plugins/README.txt"))
        .allSatisfy(name -> assertThat(home.resolve(name)).isNotEmptyFile());
    assertThat(home.resolve("bin/umaxpro.cmd"))
        .content()
        .contains("lib\\launcher.jar")
        .doesNotContainPattern("[^\r]\n");
  }

  @Test
  void theManualPointsAtNothingThatItLacks() throws IOException {
    List<Path> pages;
    try (Stream<Path> files = Files.walk(home)) {
      pages =
          files
              .filter(
                  file ->
                      file.toString().endsWith(".md") && !file.startsWith(home.resolve("docs/api")))
              .toList();
    }
    assertThat(pages).contains(home.resolve("README.md"), home.resolve("docs/hosts.md"));

    var softly = new SoftAssertions();
    for (Path page : pages) {
      String text = Files.readString(page);
      softly
          .assertThat(text.lines())
          .as(page.toString())
          .filteredOn(CHECKOUT_ONLY.asPredicate())
          .isEmpty();
      for (Matcher link = LINK.matcher(text); link.find(); ) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        softly.assertThat(target).as("a link in %s", page).exists();
        if (link.group(2) != null && Files.isRegularFile(target)) {
          softly.assertThat(anchors(target)).as("a link in %s", page).contains(link.group(2));
        }
      }
    }
    softly.assertAll();
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(
            line ->
                line.replaceAll("^#+ |[^\\p{L}\\d _-]", "")
                    .replace(' ', '-')
                    .toLowerCase(Locale.ROOT))
        .toList();
  }

  @Test
  void bashCompletesCommandsAndOptions() {
    String script =
        """
        source completion/umaxpro.bash
        try() {
          COMP_WORDS=(umaxpro "$@") COMP_CWORD=$# COMP_LINE="umaxpro $*"
          _complete_umaxpro
          echo "${COMPREPLY[@]}"
        }
        try sam
        try sample --place
        """;

    assertThat(Command.of(home, "bash", "-c", script).run().expectSuccess().out().lines())
        .containsExactly("sample", "--placement");
  }

  @Test
  void theNoticesNameEveryLibrary() throws IOException {
    List<String> named =
        List.of(Files.readString(home.resolve("THIRD-PARTY-NOTICES.txt")).split("[,\\s]+", -1));

    assertThat(Folders.list(home.resolve("bundles"), "*.jar"))
        .extracting(jar -> jar.getFileName().toString().replaceFirst("-[0-9.]+jar$", ""))
        .filteredOn(name -> !name.startsWith("org.umaxpro."))
        .isNotEmpty()
        .isSubsetOf(named);
  }

  @Test
  void everyBundleComesWithSourcesAndJavadoc() throws IOException {
    for (Artifact bundle : Features.bundlesOf("umaxpro-shell")) {
      if (bundle.group().equals("org.umaxpro")) {
        String stem = bundle.jar().toString().replaceFirst("\\.jar$", "");
        try (var sources = new ZipFile(stem + "-sources.jar");
            var javadoc = new ZipFile(stem + "-javadoc.jar")) {
          assertThat(sources.stream()).anyMatch(entry -> entry.getName().endsWith(".java"));
          assertThat(javadoc.getEntry("index.html")).isNotNull();
        }
      }
    }
  }

  private static String listing() {
    return Command.of(home, "find", ".", "-printf", "%p %s %T@\n").run().expectSuccess().out();
  }
}
