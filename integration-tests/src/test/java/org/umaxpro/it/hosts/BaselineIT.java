package org.umaxpro.it.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umaxpro.it.Folders;
import org.umaxpro.it.Umaxpro;

/** The build of a next release, with this one in the repository. */
class BaselineIT {
  @TempDir Path folder;

  @Test
  void anUnchangedApiPassesAndARemovedMethodFails() throws IOException {
    Path next = folder.resolve("next");
    String api = "bundles/org.umaxpro.api";
    for (String part :
        List.of("pom.xml", "features/bom", "bundles/pom.xml", api, "bnd.bnd", "LICENSE")) {
      Folders.copySources(Umaxpro.ROOT.resolve(part), next.resolve(part));
    }
    for (String module : List.of(".", "features/bom", "bundles", api)) {
      Path pom = next.resolve(module).resolve("pom.xml");
      Files.writeString(
          pom, Files.readString(pom).replaceFirst("<version>[^<]+<", "<version>99.0.0<"));
    }
    var maven = new Sandbox(folder).maven(next.resolve(api));
    Object[] verify = {"-Dquick", "-Dmaven.test.skip", "verify"};

    assertThat(maven.run(verify).expectSuccess().out()).contains("Baseline check succeeded");

    Folders.edit(
        next.resolve(api).resolve("src/main/java/org/umaxpro/api/sampling/Design.java"),
        "public boolean isLatinHypercube",
        "boolean isLatinHypercube");
    assertThat(maven.run(verify).expectExit(1).out())
        .contains("Baseline problems detected")
        .containsPattern("REMOVED +METHOD +isLatinHypercube");
  }
}
