package org.umaxpro.it.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.it.Command;
import org.umaxpro.it.Folders;
import org.umaxpro.it.Umaxpro;
import org.umaxpro.it.hosts.fixture.Diagonal;

/** One plugins folder that holds every kind of broken plugin, and two sound ones. */
class PluginsIT {
  @TempDir static Path folder;
  private static Command umaxpro;
  private static Command.Result list;

  @BeforeAll
  static void fillTheFolder() throws Exception {
    Path plugins = Files.createDirectory(folder.resolve("100% plugins"));
    Files.writeString(plugins.resolve("text.jar"), "not a jar");
    new JarOutputStream(Files.newOutputStream(plugins.resolve("plain.jar")), new Manifest())
        .close();
    for (Class<?> sampler : Diagonal.class.getClasses()) {
      TestBundle bundle = TestBundle.of(sampler.getSimpleName(), Diagonal.class, sampler);
      if (!Sampler.class.isAssignableFrom(sampler)) {
        bundle.header("Bundle-Activator", sampler.getName());
      }
      bundle.writeTo(plugins);
    }
    Files.copy(plugins.resolve("Sound.jar"), plugins.resolve("twice.jar"));
    sound("twin").writeTo(plugins);
    sound("library").header("Import-Package", "com.example.absent;version=2,*").writeTo(plugins);
    sound("future")
        .header("Import-Package", "org.umaxpro.api.sampling;version=\"[9,10)\",*")
        .writeTo(plugins);
    sound("java99")
        .header("-noee", "true")
        .header("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"")
        .writeTo(plugins);
    Path api = Umaxpro.ROOT.resolve("bundles/org.umaxpro.api/target/classes");
    TestBundle embedding =
        sound("embedding").header("Import-Package", "!org.jspecify.*,!org.umaxpro.api.sampling,*");
    for (Path file : Folders.list(api.resolve("org/umaxpro/api/sampling"), "[A-Z]*.class")) {
      embedding.add(
          api, "org.umaxpro.api.sampling." + file.getFileName().toString().replace(".class", ""));
    }
    embedding.writeTo(plugins);
    TestBundle.of("inert", Diagonal.class).writeTo(plugins);

    umaxpro = Umaxpro.in(folder).env("UMAXPRO_PLUGINS", plugins.toString());
    list = umaxpro.run("list").expectSuccess();
  }

  private static TestBundle sound(String name) {
    return TestBundle.of(name, Diagonal.class, Diagonal.Sound.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          text                | it is not a readable jar
          plain               | it is not an OSGi bundle
          library             | it needs the package com.example.absent 2.0.0
          future              | it needs the package org.umaxpro.api.sampling 9.0.0
          java99              | it needs JavaSE 99
          twice               | the same name and version is already installed
          twin                | the id 'diagonal' is taken by Sound
          TakenId             | the id 'lhs' is taken by org.umaxpro.sampler.classic
          Replacement         | its 'srs' replaces that of org.umaxpro.sampler.classic
          ThrowingActivator   | its activator failed: the database is down
          ThrowingConstructor | the licence has expired
          ThrowingId          | id() failed: the id is not decided
          ThrowingInfo        | info() failed: java.lang.NoClassDefFoundError: com/example/Missing
          Undescribed         | must carry @SamplerProperties
          Unsatisfied         | finds no service for its reference
          embedding           | it has its own copy of org.umaxpro.api.sampling.Sampler
          inert               | offers no service
          """)
  void eachGetsOneLineThatNamesTheCause(String jar, String cause) {
    assertThat(list.err().lines())
        .filteredOn(line -> line.contains(File.separator + jar + ".jar"))
        .singleElement()
        .asString()
        .startsWith("warning: ")
        .contains(cause);
  }

  @Test
  void theListShowsTheSoundOnesAlone() {
    assertThat(list.err().lines()).hasSize(17);
    assertThat(list.out())
        .contains("umaxpro", "The diagonal", "A replacement")
        .doesNotContain("An impostor", "unbuilt", "nameless", "needy", "Exception");
  }

  @Test
  void aStudyStillRuns() throws IOException {
    umaxpro.run("run", ShortColumn.writeQuick(folder), "--sampler", "lhs").expectSuccess();
    ShortColumn.assertMeanIn(folder.resolve("quick-results"), 128);
  }

  @Test
  void aStudyGetsTheReplacementThatWasAnnounced() throws IOException {
    Path study = ShortColumn.writeQuick(Files.createDirectory(folder.resolve("replaced")));
    umaxpro.run("run", study, "--sampler", "srs", "--out", "replaced/out").expectSuccess();

    assertThat(folder.resolve("replaced/out/design.csv")).content().contains("0.03125,0.03125");
  }

  @Test
  void aPluginThatDoesNotExistIsBadInput() {
    assertThat(umaxpro.run("--plugin", "absent.jar", "list").expectExit(2).err())
        .contains("absent.jar: no such file");
  }
}
