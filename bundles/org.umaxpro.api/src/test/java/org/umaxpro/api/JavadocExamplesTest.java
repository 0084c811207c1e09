package org.umaxpro.api;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles every example in the API's Javadoc. */
@Tag("slow")
class JavadocExamplesTest {
  private static final Path SOURCES = Path.of("src/main/java/org/umaxpro/api");
  private static final Pattern EXAMPLE = Pattern.compile("(?s)<pre>\\{@code(.*?)}</pre>");

  /** What examples take as given, apart from {@code inputs}. */
  private static final String GIVEN =
      """
      Analyzer analyzer; Comparisons comparisons; DesignFiles files; DesignMeasures measures;
      RareEventIntegrator integrator; Sampler sampler; Studies studies; Tables tables;
      ReliabilityMethod method; MarginalFamily lognormal; List<Sampler> installed;
      Study study; StudyDefinition definition;
      Monitor monitor; Path folder; long seed; double[][] points;
      abstract double solve(double[] x);
      abstract double solve(InputPoint x);
      """;

  @TempDir private Path folder;

  @Test
  void everyPackageHasOne() throws IOException {
    assertThat(sources().filter(file -> file.endsWith("package-info.java")))
        .isNotEmpty()
        .allSatisfy(file -> assertThat(file).content().containsPattern(EXAMPLE));
  }

  @Test
  void allCompile() throws IOException, URISyntaxException {
    Path api = Path.of(Monitor.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-cp", api.toString()));
    String imports = imports();
    List<Path> programs = new ArrayList<>();
    for (Path source : sources().toList()) {
      var example = EXAMPLE.matcher(Files.readString(source));
      while (example.find()) {
        String name =
            SOURCES.relativize(source).toString().replaceAll("\\W", "_") + example.start();
        String code = example.group(1).replaceAll("(?m)^ *\\*", "");
        programs.add(
            Files.writeString(folder.resolve(name + ".java"), imports + wrap(name, code, source)));
      }
    }
    programs.forEach(program -> arguments.add(program.toString()));
    var errors = new ByteArrayOutputStream();

    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));

    assertThat(programs).isNotEmpty();
    assertThat(status).as(errors.toString(Charset.defaultCharset())).isZero();
  }

  private static String wrap(String name, String code, Path source) {
    boolean makesInputs =
        Stream.of("input", "study").map(SOURCES::resolve).anyMatch(source::startsWith);
    return "abstract class %s { %s %s inputs; void example() throws Exception { %s } }"
        .formatted(name, GIVEN, makesInputs ? "InputModelFactory" : "InputModel", code);
  }

  private static String imports() throws IOException {
    Stream<String> api =
        sources()
            .map(Path::getParent)
            .distinct()
            .map(
                pack ->
                    Path.of("src/main/java").relativize(pack).toString().replaceAll("\\W", "."));
    return Stream.concat(
            api,
            Stream.of(
                "org.umaxpro.api.analysis.RareEventIntegrator",
                "java.io",
                "java.nio.file",
                "java.time",
                "java.util"))
        .map(name -> "import " + name + ".*;\n")
        .collect(joining());
  }

  private static Stream<Path> sources() throws IOException {
    try (Stream<Path> files = Files.walk(SOURCES)) {
      return files.filter(file -> file.toString().endsWith(".java")).toList().stream();
    }
  }
}
