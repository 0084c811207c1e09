package org.umaxpro.it.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.it.Command;
import org.umaxpro.it.Umaxpro;

/** The vector bundle comes and goes under a sampler that a host is holding. */
class VectorBundleIT {
  private static final SampleRequest REQUEST =
      SampleRequest.of(20, 3).withSeed(1).withEffort(Effort.QUICK);

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void isHarmlessWithoutTheModule(OsgiHost.Kind kind) throws Exception {
    assertThat(kernelsUsed(kind, folder)).containsExactly("scalar", "scalar", "scalar", "scalar");
  }

  @ParameterizedTest
  @EnumSource
  void isUsedWhileItIsActiveOnAJvmWithTheModule(OsgiHost.Kind kind) {
    Command.Result result =
        Command.of(folder, Path.of(System.getProperty("java.home"), "bin", "java").toString())
            .run(
                "--add-modules=jdk.incubator.vector",
                "-Dumaxpro.root=" + Umaxpro.ROOT,
                "-Dumaxpro.version=" + Artifact.VERSION,
                "-Dumaxpro.maven.repository=" + Artifact.LOCAL_REPOSITORY,
                "-cp",
                System.getProperty("java.class.path"),
                VectorBundleIT.class.getName(),
                kind,
                folder)
            .expectSuccess();
    assertThat(result.out()).isEqualToIgnoringNewLines("[vector, scalar, vector, scalar]");
  }

  @Test
  void otherBundlesCannotImportTheKernelInterface() throws Exception {
    Path outsider =
        TestBundle.of("outsider")
            .header("Import-Package", "org.umaxpro.sampler.maxpro.kernel;version=\"[0,9)\"")
            .writeTo(folder);
    try (var host = OsgiHost.sharingApi(OsgiHost.Kind.FELIX, folder, "umaxpro-samplers")) {
      assertThatThrownBy(() -> host.start(outsider))
          .isInstanceOf(BundleException.class)
          .hasMessageContaining("org.umaxpro.sampler.maxpro.kernel");
    }
  }

  public static void main(String[] args) throws Exception {
    System.out.println(kernelsUsed(OsgiHost.Kind.valueOf(args[0]), Path.of(args[1])));
  }

  /** Draws with the bundle active, stopped, started again and uninstalled. */
  private static List<String> kernelsUsed(OsgiHost.Kind kind, Path storage) throws Exception {
    try (var host = OsgiHost.sharingApi(kind, storage, "umaxpro-samplers")) {
      Sampler sampler = host.service(Sampler.class);
      Bundle vector = host.bundle("org.umaxpro.sampler.maxpro.vector");
      List<Design> designs = new ArrayList<>(List.of(sampler.sample(REQUEST)));
      vector.stop();
      designs.add(sampler.sample(REQUEST));
      vector.start();
      designs.add(sampler.sample(REQUEST));
      vector.uninstall();
      host.refresh();
      designs.add(sampler.sample(REQUEST));

      assertThat(host.service(Sampler.class)).isSameAs(sampler);
      assertThat(designs).containsOnly(designs.get(0));
      return designs.stream().map(design -> design.optimisation().orElseThrow().kernel()).toList();
    }
  }
}
