package org.umaxpro.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** A running Felix with the installation's bundles started. */
final class Container implements AutoCloseable {
  private static final long STOP_TIMEOUT_MILLIS = 5_000;

  private final Framework framework;

  private Container(Framework framework) {
    this.framework = framework;
  }

  static Container boot(Installation installation, Selection selection, boolean debug)
      throws IOException, BundleException {
    HeadStart.begin();
    var shipped = new ClassPathBundles(installation.launcher());
    Framework framework =
        new FrameworkFactory().newFramework(configuration(selection, debug), shipped);
    framework.start();
    try {
      List<Bundle> bundles =
          installAndResolve(
              framework, Installation.jarsIn(installation.bundles()), selection, shipped);
      for (Bundle bundle : bundles) {
        start(bundle);
      }
    } catch (IOException | BundleException | RuntimeException e) {
      // Felix's threads would keep the JVM alive.
      framework.stop();
      throw e;
    }
    return new Container(framework);
  }

  private static List<Bundle> installAndResolve(
      Framework framework, List<Path> jars, Selection selection, ClassPathBundles shipped)
      throws BundleException {
    BundleContext context = framework.getBundleContext();
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : jars) {
      if (selection.includes(jar)) {
        bundles.add(
            shipped.has(jar) ? context.installBundle(jar.toString()) : install(context, jar));
      }
    }
    // One pass of the resolver is quicker than one for each bundle.
    framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
    return bundles;
  }

  private static Map<String, String> configuration(Selection selection, boolean debug)
      throws IOException {
    Map<String, String> configuration = new HashMap<>();
    configuration.put(Constants.FRAMEWORK_STORAGE, BundleCache.create().toString());
    // Some cluster file systems have no locks, and nobody shares this cache.
    configuration.put("felix.cache.locking", "false");
    configuration.put("felix.resolver.parallelism", "1");
    configuration.put("felix.service.urlhandlers", "false");
    // Both logs print stack traces, partly on standard output, where the data goes.
    configuration.put("felix.log.level", debug ? "1" : "0");
    configuration.put("ds.log.enabled", Boolean.toString(debug));
    if (selection.includesVectorKernel() && VectorModule.load()) {
      configuration.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, VectorModule.NAME);
    }
    return configuration;
  }

  /** Installs a jar where it is, without a copy. */
  static Bundle install(BundleContext context, Path jar) throws BundleException {
    // Felix decodes percent signs in a location, and nothing else.
    String path = jar.toAbsolutePath().toString().replace("%", "%25");
    return context.installBundle("reference:file:" + path);
  }

  static void start(Bundle bundle) throws BundleException {
    if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
      bundle.start(Bundle.START_TRANSIENT);
    }
  }

  BundleContext context() {
    return framework.getBundleContext();
  }

  /** The service that runs a command line and returns the exit code. */
  @SuppressWarnings("unchecked") // The registry knows no type arguments.
  ToIntFunction<String[]> command() {
    for (Bundle bundle : context().getBundles()) {
      for (ServiceReference<?> service : Components.servicesOf(bundle)) {
        if ("true".equals(String.valueOf(service.getProperty("umaxpro.main")))
            && context().getService(service) instanceof ToIntFunction<?> command) {
          return (ToIntFunction<String[]>) command;
        }
      }
    }
    List<String> problems = new ArrayList<>();
    problems.add("no bundle offers the commands; the installation is damaged");
    for (Bundle bundle : context().getBundles()) {
      problems.addAll(Components.problemsOf(bundle, context()));
    }
    throw new IllegalStateException(String.join("\n  ", problems));
  }

  @Override
  public void close() throws BundleException {
    framework.stop();
    try {
      framework.waitForStop(STOP_TIMEOUT_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
