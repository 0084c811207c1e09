package com.example.host;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** Boots Felix with the bundles beside this jar and the jar itself, and runs the study. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws Exception {
    Path jar = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Map<String, String> settings =
        Map.of(
            "org.osgi.framework.storage",
            jar.resolveSibling("felix-cache").toString(),
            "org.osgi.framework.storage.clean",
            "onFirstInit");
    FrameworkFactory factory = ServiceLoader.load(FrameworkFactory.class).findFirst().orElseThrow();
    Framework felix = factory.newFramework(settings);
    felix.start();
    try (Stream<Path> jars = Files.list(jar.resolveSibling("bundles"))) {
      BundleContext context = felix.getBundleContext();
      // The host starts last, so that its filter chooses among all the samplers.
      for (Path bundle : Stream.concat(jars.sorted(), Stream.of(jar)).toList()) {
        context.installBundle(bundle.toUri().toString());
      }
      for (Bundle bundle : context.getBundles()) {
        bundle.start();
      }
      for (var study : context.getServiceReferences(Runnable.class, "(study=beam)")) {
        context.getService(study).run();
      }
    } finally {
      felix.stop();
      felix.waitForStop(0);
    }
  }
}
