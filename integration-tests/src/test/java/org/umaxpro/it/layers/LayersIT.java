package org.umaxpro.it.layers;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.umaxpro.it.Umaxpro;

/** What may depend on what. */
class LayersIT {
  private static final String STUDY = "org.umaxpro.study.internal.";
  private static final List<String> ENGINE = List.of("definition", "folder", "run");
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(place -> !place.contains("/org/umaxpro/it/"))
          .importPackages("org.umaxpro");

  private static ArchRule knowsNoFileFormat(String... packages) {
    return noClasses()
        .that()
        .resideInAnyPackage(packages)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            STUDY + "file..", STUDY + "yaml..", STUDY + "table..", "org.snakeyaml..", "picocli..");
  }

  @Test
  void theEngineKnowsNoStudyFile() {
    knowsNoFileFormat(ENGINE.stream().map(name -> STUDY + name + "..").toArray(String[]::new))
        .check(PRODUCT);

    assertThat(knowsNoFileFormat(STUDY + "file..").evaluate(PRODUCT).hasViolation())
        .as("the same rule, where it must fail")
        .isTrue();
  }

  @Test
  void theEngineNamesNoCommandOrFlag() throws IOException {
    Path sources =
        Umaxpro.ROOT
            .resolve("bundles/org.umaxpro.study/src/main/java")
            .resolve(STUDY.replace('.', '/'));
    Pattern command = Pattern.compile("'umaxpro \\w|[\" ]--[a-z]");
    for (String part : ENGINE) {
      try (Stream<Path> files = Files.list(sources.resolve(part))) {
        assertThat(files)
            .isNotEmpty()
            .allSatisfy(file -> assertThat(file).content(UTF_8).doesNotContainPattern(command));
      }
    }
    assertThat(sources.resolve("file/StudyFile.java")).content(UTF_8).containsPattern(command);
  }

  @Test
  void bundlesDependOnTheApiAndNotOnEachOther() {
    slices().matching("org.umaxpro.(**).internal..").should().notDependOnEachOther().check(PRODUCT);
  }

  @Test
  void theApiNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("org.umaxpro.api..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "java..",
            "org.umaxpro.api..",
            "org.umaxpro.internal..",
            "org.osgi.annotation..",
            "org.osgi.service.component.annotations",
            "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void sharedCodeKnowsNoBundle() {
    noClasses()
        .that()
        .resideInAPackage("org.umaxpro.internal..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.umaxpro.*..internal..")
        .check(PRODUCT);
  }

  @Test
  void samplersAndInputsNeedNoParser() {
    noClasses()
        .that()
        .resideInAnyPackage("org.umaxpro.sampler..", "org.umaxpro.input..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.umaxpro.internal.json..",
            "com.fasterxml..",
            "org.snakeyaml..",
            "org.umaxpro.api.model..",
            "org.umaxpro.api.table..")
        .check(PRODUCT);
  }
}
