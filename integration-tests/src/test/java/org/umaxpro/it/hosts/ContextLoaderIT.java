package org.umaxpro.it.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.Studies;
import org.umaxpro.it.Folders;
import org.umaxpro.it.Umaxpro;

/** Application servers and build tools call with a context class loader of their own. */
class ContextLoaderIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void providersAreFoundWhateverItSees(boolean hasItsOwnCopies) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("study.yaml"),
            """
            variables: {x: {distribution: normal, mean: 3, std: 1}}
            sampling: {sampler: lhs, n: 12, seed: 1}
            model: {type: formula, responses: {y: 2*x}}
            analysis: {surrogate: true}
            """);
    List<URL> jars = new ArrayList<>();
    for (Path jar : Folders.list(Umaxpro.HOME.resolve("bundles"), hasItsOwnCopies ? "*" : "none")) {
      jars.add(jar.toUri().toURL());
    }
    ClassLoader ours = Thread.currentThread().getContextClassLoader();

    try (var foreign = new URLClassLoader(jars.toArray(URL[]::new), null)) {
      Thread.currentThread().setContextClassLoader(foreign);
      Studies studies = ServiceLoader.load(Studies.class, ours).findFirst().orElseThrow();
      var summary =
          studies
              .read(file)
              .run(folder.resolve("out"), RunOptions.defaults(), Monitor.NONE)
              .summary()
              .orElseThrow();

      assertThat(summary.throughSurrogates().orElseThrow().mean("y").value()).isBetween(5.9, 6.1);
    } finally {
      Thread.currentThread().setContextClassLoader(ours);
    }
  }
}
