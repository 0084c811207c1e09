package org.umaxpro.it.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeService;
import org.osgi.service.metatype.ObjectClassDefinition;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.it.Await;

/** Configuration Admin and Metatype, which arrive after the samplers have begun to work. */
class ConfigurationIT {
  private static final String PID = "org.umaxpro.sampler.maxpro";
  private static final SampleRequest REQUEST = SampleRequest.of(12, 2).withSeed(1);

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void setsTheDefaultEffortAndThreads(OsgiHost.Kind kind) throws Exception {
    try (var host = OsgiHost.sharingApi(kind, folder, "umaxpro-samplers")) {
      assertThat(effort(host, REQUEST)).isEqualTo(Effort.STANDARD);
      host.start(Artifact.jarOf(ConfigurationAdmin.class));
      Configuration configuration =
          host.service(ConfigurationAdmin.class).getConfiguration(PID, "?");

      configuration.update(FrameworkUtil.asDictionary(Map.of("effort", "quick", "threads", 1)));
      Await.until("the effort is quick", () -> effort(host, REQUEST) == Effort.QUICK);
      assertThat(effort(host, REQUEST.withEffort(Effort.THOROUGH))).isEqualTo(Effort.THOROUGH);
      assertThat(threadsUsed(host)).isOne();

      // Karaf's configuration files give every value as text.
      configuration.update(
          FrameworkUtil.asDictionary(Map.of("effort", "standard", "threads", "3")));
      Await.until("the effort is standard", () -> effort(host, REQUEST) == Effort.STANDARD);
      assertThat(threadsUsed(host)).isEqualTo(3);

      configuration.update(FrameworkUtil.asDictionary(Map.of("effort", "heroic")));
      Await.until("the value is refused", () -> refusal(host).contains("effort to 'heroic'"));
      configuration.delete();
      Await.until("the defaults are back", () -> refusal(host).isEmpty());
    }
  }

  @Test
  void metatypeDescribesBothKeys() throws Exception {
    try (var host = OsgiHost.sharingApi(OsgiHost.Kind.EQUINOX, folder, "umaxpro-samplers")) {
      // Metatype needs the Log service's package, which Equinox has built in.
      host.start(Artifact.jarOf(MetaTypeService.class));
      Map<String, AttributeDefinition> keys =
          Stream.of(
                  host.service(MetaTypeService.class)
                      .getMetaTypeInformation(host.bundle(PID))
                      .getObjectClassDefinition(PID, null)
                      .getAttributeDefinitions(ObjectClassDefinition.ALL))
              .collect(Collectors.toMap(AttributeDefinition::getID, key -> key));

      assertThat(keys).containsOnlyKeys("effort", "threads");
      assertThat(keys.get("effort").getOptionValues())
          .containsExactly("quick", "standard", "thorough");
      assertThat(keys.get("effort").getDefaultValue()).containsExactly("standard");
      assertThat(keys.get("threads").validate("4")).isEmpty();
      assertThat(keys.get("threads").validate("-1")).isNotEmpty();
    }
  }

  private static Effort effort(OsgiHost host, SampleRequest request) {
    Design design = host.service(Sampler.class).sample(request);
    return design.origin().orElseThrow().request().effort().orElseThrow();
  }

  private static String refusal(OsgiHost host) {
    try {
      effort(host, REQUEST);
      return "";
    } catch (InvalidInputException e) {
      return e.getMessage();
    }
  }

  /** Counts the threads that ask whether to stop while many designs are drawn. */
  private static int threadsUsed(OsgiHost host) {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Monitor monitor =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            threads.add(Thread.currentThread());
            return false;
          }
        };
    host.service(Sampler.class).sampleReplicates(REQUEST.withEffort(Effort.QUICK), 100, monitor);
    return threads.size();
  }
}
