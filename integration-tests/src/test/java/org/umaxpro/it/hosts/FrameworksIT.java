package org.umaxpro.it.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.felix.service.command.CommandProcessor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.SamplingOverrides;
import org.umaxpro.api.study.Studies;
import org.umaxpro.api.study.Study;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.it.Folders;
import org.umaxpro.it.Umaxpro;
import org.umaxpro.it.hosts.fixture.CorrelatedSample;
import org.umaxpro.it.hosts.fixture.Diagonal;

/** The features in stock Felix and Equinox. */
class FrameworksIT {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void eachFeatureWorksWithNothingButItsOwnBundles(OsgiHost.Kind kind) throws Exception {
    try (var host = OsgiHost.empty(kind, folder)) {
      host.startFeature("umaxpro-samplers");
      host.start(Artifact.jarOf(CommandProcessor.class));
      host.start(Artifact.ours("org.umaxpro.shell").jar());
      assertThat(host.type(folder, "umaxpro:samplers").lines().skip(1))
          .hasSize(9)
          .first()
          .asString()
          .matches("umaxpro +yes +yes +" + Artifact.VERSION + " .*");

      host.startFeature("umaxpro-inputs");
      host.start(TestBundle.of("probe", CorrelatedSample.class).writeTo(folder));
      assertThat(host.service(Supplier.class).get()).isEqualTo(CorrelatedSample.EXPECTED);

      host.startFeature("umaxpro-study");
      ShortColumn.writeSmall(folder);
      assertThat(host.type(folder, "umaxpro:run --out results small.yaml"))
          .contains("24 runs, 0 failed", "responses/g/mean = 0.4", "surrogate/percentiles/5 = ");
      ShortColumn.assertSameAsCommand(folder.resolve("results"));

      for (Bundle bundle : host.context().getBundles()) {
        if (bundle.getSymbolicName().matches("org.umaxpro.(?!api|sampler.maxpro$).*")) {
          assertThat(bundle.getHeaders().get(Constants.EXPORT_PACKAGE)).isNull();
        }
      }
    }
  }

  @Test
  void theConsoleDrawsTheCommandsDesignAndExplainsMistakes() throws Exception {
    try (var host = OsgiHost.empty(OsgiHost.Kind.FELIX, folder)) {
      host.start(Artifact.jarOf(CommandProcessor.class));
      host.startFeature("umaxpro-shell");
      host.start(TestBundle.of("bad", Diagonal.class, Diagonal.ThrowingInfo.class).writeTo(folder));
      String options = "--sampler maxpro --seed 7 --placement random --effort quick";

      assertThat(host.type(folder, "umaxpro:sample " + options + " 8 2"))
          .isEqualTo(
              Umaxpro.in(folder)
                  .run((Object[]) ("sample -n 8 -d 2 " + options).split(" ", -1))
                  .expectSuccess()
                  .out());
      assertThat(host.type(folder, "umaxpro:sample 2 1")).containsPattern("seed: \\d+");
      assertThat(host.type(folder, "umaxpro:samplers")).contains("sobol", "ThrowingInfo is broken");
      assertThatThrownBy(() -> host.type(folder, "umaxpro:sample --sampler sobel 8 2"))
          .hasMessageContainingAll("unknown sampler 'sobel'", "halton, lhs");
      assertThatThrownBy(() -> host.type(folder, "umaxpro:sample many 2"))
          .hasMessageContainingAll("n: expected a whole number", "many");

      ShortColumn.writeQuick(folder);
      assertThat(
              host.type(folder, "umaxpro:run --sampler lhs -n 5 --seed 3 --workers 2 quick.yaml"))
          .contains("40 runs");
      assertThat(folder.resolve("quick-results/study.yaml")).content().contains("lhs", "seed: 3");
    }
  }

  @Test
  void samplersAreSwappedByFilterAndEachRunsTheSameStudy() throws Exception {
    Path file = ShortColumn.writeQuick(folder);
    try (var host = OsgiHost.sharingApi(OsgiHost.Kind.FELIX, folder, "umaxpro-study")) {
      assertThat(host.service(Sampler.class).id()).isEqualTo("umaxpro");
      assertThat(host.services(Sampler.class, "(&(sampler.latin=true)(sampler.uniform=true))"))
          .extracting(Sampler::id)
          .containsExactlyInAnyOrder("umaxpro", "umaxpro-folded", "periodic-maximin", "lhs");

      Set<Design> designs = new HashSet<>();
      for (String id : List.of("umaxpro", "maxpro", "lhs", "srs", "halton", "sobol")) {
        Sampler sampler = host.services(Sampler.class, "(sampler.id=" + id + ")").get(0);
        Study study =
            host.service(Studies.class)
                .read(file, SamplingOverrides.none().withSampler(sampler.id()), Monitor.NONE);
        StudyResult result = study.run(folder.resolve(id), RunOptions.defaults(), Monitor.NONE);

        assertThat(study.designs(Monitor.NONE).get(0)).isEqualTo(sampler.sample(study.request()));
        ShortColumn.assertMean(result.summary().orElseThrow().mean("g").value(), 128);
        designs.add(result.design());
      }
      assertThat(designs).hasSize(6);
    }
  }

  @Test
  void theStudyFeatureHoldsWhatTheCommandInstalls() throws IOException {
    assertThat(Folders.list(Umaxpro.HOME.resolve("bundles"), "*.jar"))
        .extracting(Path::getFileName)
        .filteredOn(jar -> !jar.toString().matches("(picocli|org.umaxpro.cli)-.*"))
        .containsExactlyInAnyOrderElementsOf(
            Features.bundlesOf("umaxpro-study").stream().map(a -> a.jar().getFileName()).toList());
  }
}
