package org.umaxpro.it.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umaxpro.it.Await;
import org.umaxpro.it.Command;
import org.umaxpro.it.Folders;
import org.umaxpro.it.Umaxpro;
import org.umaxpro.it.hosts.fixture.CorrelatedSample;

/** The features in a stock Apache Karaf, driven through its console. It opens no port. */
class KarafIT {
  @TempDir Path folder;

  @Test
  void eachFeatureInstallsAndWorks() throws Exception {
    assumeTrue(
        Runtime.version().feature() < 24 || "true".equals(System.getenv("CI")),
        "Karaf 4.4.10 asks for a security manager, and so does not start on Java 24 or later");
    Path probe = TestBundle.of("probe", CorrelatedSample.class).writeTo(folder);
    Path study = ShortColumn.writeSmall(folder);
    String script =
        """
        feature:repo-add mvn:org.umaxpro/umaxpro-features/%s/xml/features
        feature:install umaxpro-samplers
        service:list org.umaxpro.api.sampling.Sampler
        feature:install umaxpro-inputs
        bundle:install -s %s
        probe:get
        feature:install umaxpro-study
        service:list org.umaxpro.api.study.Studies
        service:list org.umaxpro.api.table.WorkbookFormat
        feature:install umaxpro-shell
        umaxpro:samplers
        umaxpro:sample --sampler lhs --seed 1 4 2
        umaxpro:run --out '%s' '%s'
        system:shutdown -f
        """
            .formatted(Artifact.VERSION, probe.toUri(), folder.resolve("results"), study);

    String console;
    try (Command.Running karaf = unpack().start()) {
      // A key pressed earlier would open the console before it has its commands.
      Path log = folder.resolve("karaf/data/log/karaf.log");
      Await.until(
          "the boot features have started",
          () ->
              !karaf.process().isAlive()
                  || (Files.exists(log) && Files.readString(log).contains("| Done.")));
      try (OutputStream keyboard = karaf.process().getOutputStream()) {
        keyboard.write(script.getBytes(UTF_8));
      }
      console = karaf.await().out().replaceAll("\\e\\[[0-9;]*m|karaf\\S*@root\\(\\)> *", "");
    }

    assertThat(console)
        .doesNotContain("Error executing command", "Command not found")
        .containsSubsequence(
            "sampler.id = umaxpro",
            CorrelatedSample.EXPECTED,
            "StudyService",
            "org.umaxpro.table.xlsx",
            "Scrambled Sobol",
            "x1,x2",
            "responses/g/mean = 0.4");
    ShortColumn.assertSameAsCommand(folder.resolve("results"));
  }

  private Command unpack() throws IOException {
    Path home = Files.createDirectory(folder.resolve("karaf"));
    Path archive = Umaxpro.ROOT.resolve("integration-tests/target/containers/apache-karaf.tar.gz");
    Command.of(home, "tar").run("xzf", archive, "--strip-components=1").expectSuccess();

    Folders.edit(home.resolve("etc/org.apache.karaf.features.cfg"), " +(ssh|management)/.*\\R", "");
    Files.writeString(
        home.resolve("etc/custom.properties"),
        "\nkaraf.shutdown.port=-1\nkaraf.delay.console=true\n",
        StandardOpenOption.APPEND);
    Files.writeString(
        home.resolve("etc/org.ops4j.pax.url.mvn.cfg"),
        """
        org.ops4j.pax.url.mvn.offline=true
        org.ops4j.pax.url.mvn.useFallbackRepositories=false
        org.ops4j.pax.url.mvn.repositories=
        org.ops4j.pax.url.mvn.localRepository=%s
        org.ops4j.pax.url.mvn.defaultRepositories=%s@id=ours, %s@id=system, %s@id=outer
        """
            .formatted(
                folder.resolve("downloads"),
                new Sandbox(folder).repository().toUri(),
                home.resolve("system").toUri(),
                Artifact.LOCAL_REPOSITORY.toUri()));
    return Command.of(folder, home.resolve("bin/karaf").toString())
        .env("JAVA_HOME", System.getProperty("java.home"));
  }
}
