package org.umaxpro.it.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;
import org.umaxpro.it.Umaxpro;

/** A stock framework in the tests' JVM, which has no flags. Nothing of our launcher is used. */
final class OsgiHost implements AutoCloseable {
  enum Kind {
    FELIX(Umaxpro.HOME.resolve("lib/felix.jar")),
    EQUINOX(Umaxpro.ROOT.resolve("integration-tests/target/containers/org.eclipse.osgi.jar"));

    @SuppressWarnings("ImmutableEnumChecker") // Nothing is added to it.
    private final ClassLoader loader;

    Kind(Path jar) {
      try {
        loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, Kind.class.getClassLoader());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static final Artifact API = Artifact.ours("org.umaxpro.api");

  /** What the tests use to talk to Gogo, Configuration Admin and Metatype. */
  private static final String TOOL_PACKAGES =
      "org.apache.felix.service.command;version=1.0.0,org.osgi.service.cm;version=1.6.1,"
          + "org.osgi.service.metatype;version=1.4.0";

  private final Framework framework;

  private OsgiHost(Kind kind, Path storage, String sharedPackages)
      throws IOException, BundleException {
    framework =
        ServiceLoader.load(FrameworkFactory.class, kind.loader)
            .findFirst()
            .orElseThrow()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    Files.createTempDirectory(storage, "framework").toString(),
                    Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                    sharedPackages,
                    "felix.service.urlhandlers",
                    "false"));
    framework.start();
  }

  /** A framework with no bundles. The tests reach its services through JDK types alone. */
  static OsgiHost empty(Kind kind, Path storage) throws IOException, BundleException {
    return new OsgiHost(kind, storage, TOOL_PACKAGES);
  }

  /** A framework with a feature, whose API is the tests' own copy, so that they can call it. */
  static OsgiHost sharingApi(Kind kind, Path storage, String feature)
      throws IOException, BundleException {
    String exports;
    try (var jar = new JarFile(API.jar().toFile())) {
      exports = jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
    }
    var host = new OsgiHost(kind, storage, TOOL_PACKAGES + "," + exports);
    host.start(
        Features.bundlesOf(feature).stream()
            .filter(a -> !a.equals(API))
            .map(Artifact::jar)
            .toList());
    return host;
  }

  void startFeature(String feature) throws IOException, BundleException {
    start(Features.bundlesOf(feature).stream().map(Artifact::jar).toList());
  }

  Bundle start(Path jar) throws BundleException {
    return start(List.of(jar)).get(0);
  }

  private List<Bundle> start(List<Path> jars) throws BundleException {
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : jars) {
      bundles.add(context().installBundle(jar.toUri().toString()));
    }
    for (Bundle bundle : bundles) {
      bundle.start();
    }
    return bundles;
  }

  BundleContext context() {
    return framework.getBundleContext();
  }

  Bundle bundle(String name) {
    return Stream.of(context().getBundles())
        .filter(bundle -> name.equals(bundle.getSymbolicName()))
        .findFirst()
        .orElseThrow();
  }

  /** The highest-ranking service of a type. */
  <T> T service(Class<T> type) {
    return context().getService(context().getServiceReference(type));
  }

  /** The services that match a filter, the highest ranking first. */
  <T> List<T> services(Class<T> type, String filter) throws InvalidSyntaxException {
    Collection<ServiceReference<T>> references = context().getServiceReferences(type, filter);
    return references.stream()
        .sorted(Comparator.reverseOrder())
        .map(context()::getService)
        .toList();
  }

  /** Drops the old revisions of updated and uninstalled bundles. */
  void refresh() throws InterruptedException {
    var done = new CountDownLatch(1);
    framework.adapt(FrameworkWiring.class).refreshBundles(null, event -> done.countDown());
    assertThat(done.await(1, TimeUnit.MINUTES)).as("the refresh ended").isTrue();
  }

  /** Types a line into a Gogo session in a folder, and returns all that it prints. */
  String type(Path folder, String line) throws Exception {
    var out = new ByteArrayOutputStream();
    try (CommandSession session =
        service(CommandProcessor.class).createSession(InputStream.nullInputStream(), out, out)) {
      session.currentDir(folder);
      session.execute(line);
    }
    return out.toString(Charset.defaultCharset());
  }

  @Override
  public void close() throws BundleException {
    framework.stop();
    try {
      assertThat(framework.waitForStop(60_000).getType()).isEqualTo(FrameworkEvent.STOPPED);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
