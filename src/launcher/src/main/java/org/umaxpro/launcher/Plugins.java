package org.umaxpro.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/**
 * Adds third parties' bundles. One that is broken is left out whole, and the rest keeps working.
 */
final class Plugins {
  private final BundleContext context;
  private final Consumer<String> warnings;

  Plugins(BundleContext context, Consumer<String> warnings) {
    this.context = context;
    this.warnings = warnings;
  }

  /**
   * The named jars and those in named folders, then those in the plugins folder, if there is one.
   */
  static Set<Path> find(Path folder, List<Path> named, Consumer<String> warnings) {
    List<Path> places = new ArrayList<>(named);
    if (Files.exists(folder)) {
      places.add(folder);
    }
    Set<Path> jars = new LinkedHashSet<>();
    for (Path place : places) {
      try {
        Path real = place.toRealPath();
        jars.addAll(Files.isDirectory(real) ? Installation.jarsIn(real) : List.of(real));
      } catch (IOException e) {
        warnings.accept("cannot read plugins from " + place + ": " + Causes.of(e));
      }
    }
    return jars;
  }

  void load(Set<Path> jars) {
    // All are installed before any starts, since one may be a library of another.
    Map<Path, Bundle> bundles = new LinkedHashMap<>();
    for (Path jar : jars) {
      try {
        requireBundle(jar);
        bundles.put(jar, Container.install(context, jar));
      } catch (BundleException e) {
        skip(jar, e);
      }
    }
    bundles.entrySet().removeIf(plugin -> !start(plugin.getKey(), plugin.getValue()));
    if (!bundles.isEmpty()) {
      var providers = new Providers(context, bundles.values());
      bundles.forEach((jar, bundle) -> check(jar, bundle, providers));
    }
  }

  /** Felix would start any jar without a word. */
  private static void requireBundle(Path jar) throws BundleException {
    Manifest manifest;
    try (JarFile file = new JarFile(jar.toFile())) {
      manifest = file.getManifest();
    } catch (IOException e) {
      throw new BundleException("it is not a readable jar (" + Causes.of(e) + ")");
    }
    if (manifest == null
        || manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
      throw new BundleException(
          "it is not an OSGi bundle (no Bundle-SymbolicName in its manifest); build it with bnd");
    }
  }

  private boolean start(Path jar, Bundle bundle) {
    try {
      Container.start(bundle);
      return true;
    } catch (BundleException e) {
      skip(jar, e);
      return false;
    }
  }

  private void check(Path jar, Bundle bundle, Providers providers) {
    List<String> problems = new ArrayList<>(Components.problemsOf(bundle, context));
    if (problems.isEmpty()) {
      problems.addAll(
          providers.admit(bundle, news -> warnings.accept("plugin " + jar + ": " + news)));
    }
    if (!problems.isEmpty()) {
      skip(jar, String.join("; ", problems));
      stop(jar, bundle);
    } else if (isInert(bundle)) {
      warnings.accept(
          "plugin " + jar + " offers no service and exports no package; is @Component missing?");
    }
  }

  private static boolean isInert(Bundle bundle) {
    return Stream.of(
            "Service-Component",
            Constants.BUNDLE_ACTIVATOR,
            Constants.EXPORT_PACKAGE,
            Constants.FRAGMENT_HOST)
        .allMatch(header -> bundle.getHeaders("").get(header) == null);
  }

  private void stop(Path jar, Bundle bundle) {
    try {
      bundle.stop(Bundle.STOP_TRANSIENT);
    } catch (BundleException e) {
      // The framework has withdrawn its services all the same.
      warnings.accept("plugin " + jar + " did not stop cleanly: " + Causes.of(e));
    }
  }

  private void skip(Path jar, BundleException failure) {
    String reason =
        switch (failure.getType()) {
          case BundleException.RESOLVE_ERROR -> Causes.ofUnresolved(Causes.of(failure));
          case BundleException.DUPLICATE_BUNDLE_ERROR ->
              "a bundle of the same name and version is already installed";
          case BundleException.ACTIVATOR_ERROR -> "its activator failed: " + Causes.of(failure);
          default -> Causes.of(failure);
        };
    skip(jar, reason);
  }

  private void skip(Path jar, String reason) {
    warnings.accept("skipped plugin " + jar + ": " + reason);
  }
}
