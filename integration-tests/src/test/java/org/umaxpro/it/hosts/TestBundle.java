package org.umaxpro.it.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.FileResource;
import aQute.bnd.osgi.Jar;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.it.Umaxpro;

/** Builds a bundle with bnd, as a third party would. */
final class TestBundle {
  private static final Path TEST_CLASSES =
      Umaxpro.ROOT.resolve("integration-tests/target/test-classes");

  private final String name;
  private final Map<String, Path> entries = new TreeMap<>();
  private final Map<String, String> headers = new TreeMap<>();

  private TestBundle(String name) {
    this.name = name;
  }

  static TestBundle of(String name, Class<?>... classes) {
    var bundle = new TestBundle(name);
    for (Class<?> type : classes) {
      bundle.add(TEST_CLASSES, type.getName());
    }
    return bundle;
  }

  TestBundle add(Path classFolder, String className) {
    String entry = className.replace('.', '/') + ".class";
    entries.put(entry, classFolder.resolve(entry));
    return this;
  }

  TestBundle header(String key, String value) {
    headers.put(key, value);
    return this;
  }

  Path writeTo(Path folder) throws Exception {
    try (var builder = new Builder()) {
      var contents = new Jar(name);
      for (Map.Entry<String, Path> entry : entries.entrySet()) {
        contents.putResource(entry.getKey(), new FileResource(entry.getValue()));
      }
      builder.setJar(contents);
      builder.addClasspath(Artifact.ours("org.umaxpro.api").jar().toFile());
      builder.addClasspath(Artifact.jarOf(Component.class).toFile());
      builder.setProperty("Bundle-SymbolicName", name);
      headers.forEach(builder::setProperty);
      builder.analyze();
      contents.setManifest(builder.calcManifest());
      assertThat(builder.getErrors()).isEmpty();
      Path jar = Files.createDirectories(folder).resolve(name + ".jar");
      contents.write(jar.toFile());
      return jar;
    }
  }
}
