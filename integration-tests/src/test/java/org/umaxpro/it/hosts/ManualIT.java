package org.umaxpro.it.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.ConfigurationAdmin;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.study.Studies;
import org.umaxpro.it.Await;
import org.umaxpro.it.Command;
import org.umaxpro.it.Umaxpro;

/** The code in docs/hosts.md and docs/writing-samplers.md. */
class ManualIT {
  @TempDir Path folder;

  @Test
  void theHostsComponentDrawsCorrelatedModuli() throws Exception {
    assertThat(Snippets.compile("hosts.md", folder))
        .containsExactly("com.example.Moduli", "com.example.PlainHost");
    try (var host = OsgiHost.empty(OsgiHost.Kind.FELIX, folder)) {
      host.startFeature("umaxpro-inputs");
      host.start(TestBundle.of("moduli").add(folder, "com.example.Moduli").writeTo(folder));

      double[][] moduli = (double[][]) host.service(Supplier.class).get();

      assertThat(moduli).hasDimensions(64, 2);
      double covariance = Stream.of(moduli).mapToDouble(x -> (x[0] - 25) * (x[1] - 15)).sum() / 64;
      assertThat(covariance / (25 * 0.15 * 15 * 0.25)).isCloseTo(0.7, within(0.15));

      host.start(Artifact.jarOf(ConfigurationAdmin.class));
      Object before = host.service(Supplier.class);
      host.service(ConfigurationAdmin.class)
          .getConfiguration("com.example.Moduli", "?")
          .update(FrameworkUtil.asDictionary(Map.of("sampler.target", "(sampler.id=sobol)")));
      Await.until(
          "the component is replaced",
          () ->
              host.services(Supplier.class, "(sampler.target=*sobol*)").stream()
                  .anyMatch(now -> now != null && !now.equals(before)));
      assertThat(((double[][]) host.service(Supplier.class).get())[0]).isNotEqualTo(moduli[0]);
    }
  }

  @Test
  void theWholeStackRunsOnAPlainClassPath() throws Exception {
    Snippets.compile("hosts.md", folder);
    String classPath =
        Features.bundlesOf("umaxpro-study").stream()
            .filter(bundle -> !bundle.group().matches("org.osgi|org.apache.felix"))
            .map(bundle -> bundle.jar().toString())
            .collect(Collectors.joining(File.pathSeparator, "." + File.pathSeparator, ""));

    Command.Result result =
        Command.of(folder, Path.of(System.getProperty("java.home"), "bin", "java").toString())
            .run("-cp", classPath, "com.example.PlainHost", ShortColumn.writeSmall(folder), "out")
            .expectSuccess();

    assertThat(result.out()).contains("a design of 32 x 3", "mean of g: 0.4", "5th percentile: 0.");
    assertThat(result.err()).isEmpty();
    ShortColumn.assertSameAsCommand(folder.resolve("out"));
  }

  @Test
  void aHostThatEmbedsFelixSeesTheServicesAndStudiesItsOwnFunction() throws Exception {
    String page = Files.readString(Umaxpro.ROOT.resolve("docs/hosts.md"));
    Matcher section =
        Pattern.compile("(?s)## Embedding Felix.*?\n    java (.*?)\n.*?```java\n(.*?)```")
            .matcher(page);
    assertThat(section.find()).isTrue();
    Path source = Files.writeString(folder.resolve("Embedded.java"), section.group(2));
    Map<String, Object> inScratch =
        Map.of("Embedded.java", source, "/tmp/felix", folder.resolve("felix"));

    Command.Result result =
        Command.of(
                Umaxpro.HOME,
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1")
            .run(
                Stream.of(section.group(1).split(" "))
                    .map(word -> inScratch.getOrDefault(word, word))
                    .toArray())
            .expectSuccess();

    // R - S is normal, three standard deviations above 0.
    assertThat(Double.parseDouble(result.out().split(" ", -1)[0]))
        .isCloseTo(0.0013499, within(2e-4));
    assertThat(result.err()).isEmpty();
  }

  @Test
  void aClassPathFindsEveryServiceThatOsgiDoes() throws Exception {
    try (var host = OsgiHost.sharingApi(OsgiHost.Kind.FELIX, folder, "umaxpro-study")) {
      Map<String, Set<String>> registered = new TreeMap<>();
      for (var service : host.context().getServiceReferences((String) null, "(component.name=*)")) {
        for (String type : (String[]) service.getProperty("objectClass")) {
          if (type.startsWith("org.umaxpro.api.")) {
            registered
                .computeIfAbsent(type, key -> new TreeSet<>())
                .add(host.context().getService(service).getClass().getName());
          }
        }
      }

      assertThat(registered).containsKeys(Sampler.class.getName(), Studies.class.getName());
      for (Map.Entry<String, Set<String>> type : registered.entrySet()) {
        assertThat(ServiceLoader.load(Class.forName(type.getKey())))
            .extracting(service -> service.getClass().getName())
            .containsExactlyInAnyOrderElementsOf(type.getValue());
      }
    }
  }

  @Test
  void theSamplersDoWhatThePageSays() throws Exception {
    TestBundle bundle = TestBundle.of("samplers");
    List<String> classes = Snippets.compile("writing-samplers.md", folder);
    classes.forEach(name -> bundle.add(folder, name));
    Path jar = bundle.writeTo(folder);
    assertThat(classes).hasSize(2);

    try (var host = OsgiHost.sharingApi(OsgiHost.Kind.FELIX, folder, "umaxpro-samplers")) {
      host.start(jar);
      Sampler antithetic = host.services(Sampler.class, "(sampler.id=antithetic)").get(0);
      Sampler shuffled = host.services(Sampler.class, "(sampler.id=shuffled)").get(0);
      var request = SampleRequest.of(10, 2).withSeed(1);
      var random = request.withPlacement(Placement.RANDOM);

      assertThat(DoubleStream.of(antithetic.sample(request).column(1)).sum())
          .isCloseTo(5, within(1e-12));
      assertThatThrownBy(() -> antithetic.sample(random)).hasMessageContaining("placement");
      assertThat(shuffled.sample(request).column(0)).contains(0.05, 0.95);
      assertThat(shuffled.sample(random).column(0)).doesNotContain(0.05, 0.95);
      assertThat(shuffled.sample(random).isLatinHypercube()).isTrue();
    }
    Umaxpro.in(folder)
        .run("run", ShortColumn.writeQuick(folder), "--plugin", jar, "--sampler", "antithetic")
        .expectSuccess();
    ShortColumn.assertMeanIn(folder.resolve("quick-results"), 64);
  }
}
