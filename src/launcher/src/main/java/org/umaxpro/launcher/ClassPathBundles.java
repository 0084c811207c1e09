package org.umaxpro.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleException;
import org.osgi.framework.connect.ConnectContent;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;

/**
 * Has Felix take the classes of the shipped bundles from the class path, through OSGi Connect. Only
 * there can the JVM archive their lambdas, and load a class without reading it from its jar. Felix
 * resolves and starts them as usual. Any other bundle, such as a plugin, gets its own class loader.
 */
final class ClassPathBundles implements ModuleConnector {
  private final Set<String> jars = new HashSet<>();

  /** Takes the jars that the launcher's manifest puts on the class path. */
  ClassPathBundles(Path launcher) throws IOException {
    try (var jar = new JarFile(launcher.toFile(), false)) {
      String classPath = jar.getManifest().getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
      for (String name : classPath.split(" ", -1)) {
        jars.add(launcher.resolveSibling(name).normalize().toString());
      }
    }
  }

  /** Returns whether a jar is one of them. Its path is then its location. */
  boolean has(Path jar) {
    return jars.contains(jar.toString());
  }

  @Override
  public void initialize(File storage, Map<String, String> configuration) {}

  @Override
  public Optional<ConnectModule> connect(String location) throws BundleException {

    try {
      return jars.contains(location)
          ? Optional.of(new Content(new ZipFile(location)))
          : Optional.empty();
    } catch (IOException e) {
      throw new BundleException(location + " is not a readable jar (" + Causes.of(e) + ")");
    }
  }

  @Override
  public Optional<BundleActivator> newBundleActivator() {
    return Optional.empty();
  }

  /** The jar stays open, as it does for the class loader. */
  private record Content(ZipFile jar) implements ConnectModule, ConnectContent {
    @Override
    public ConnectContent getContent() {
      return this;
    }

    @Override
    public Optional<ClassLoader> getClassLoader() {
      return Optional.of(ClassLoader.getSystemClassLoader());
    }

    /** Felix then reads the manifest. */
    @Override
    public Optional<Map<String, String>> getHeaders() {
      return Optional.empty();
    }

    @Override
    public Iterable<String> getEntries() {
      List<String> names = new ArrayList<>();
      for (Enumeration<? extends ZipEntry> all = jar.entries(); all.hasMoreElements(); ) {
        names.add(all.nextElement().getName());
      }
      return names;
    }

    @Override
    public Optional<ConnectEntry> getEntry(String name) {
      return Optional.ofNullable(jar.getEntry(name)).map(entry -> new Entry(jar, entry));
    }

    @Override
    public void open() {}

    @Override
    public void close() {}
  }

  private record Entry(ZipFile jar, ZipEntry entry) implements ConnectContent.ConnectEntry {
    @Override
    public String getName() {
      return entry.getName();
    }

    @Override
    public long getContentLength() {
      return entry.getSize();
    }

    @Override
    public long getLastModified() {
      return 0;
    }

    @Override
    public InputStream getInputStream() throws IOException {
      return jar.getInputStream(entry);
    }
  }
}
