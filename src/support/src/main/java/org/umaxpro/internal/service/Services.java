package org.umaxpro.internal.service;

import java.util.HashSet;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;

/** Stands in for Declarative Services in the no-argument constructors that ServiceLoader calls. */
public final class Services {
  private Services() {}

  /** Returns every implementation that the context class loader or our own can see. */
  public static <T> List<T> all(Class<T> type) {
    return providers(type).map(ServiceLoader.Provider::get).toList();
  }

  /**
   * Returns the first implementation.
   *
   * @throws IllegalStateException if there is none
   */
  public static <T> T required(Class<T> type) {
    return providers(type)
        .findFirst()
        .orElseThrow(
            () -> new IllegalStateException("no jar on the class path provides " + type.getName()))
        .get();
  }

  /** The context loader comes first, since a host may offer plugins through it. */
  private static <T> Stream<ServiceLoader.Provider<T>> providers(Class<T> type) {
    Set<String> seen = new HashSet<>();
    return Stream.of(
            Thread.currentThread().getContextClassLoader(), Services.class.getClassLoader())
        .filter(loader -> shares(loader, type))
        .distinct()
        .flatMap(loader -> ServiceLoader.load(type, loader).stream())
        .filter(provider -> seen.add(provider.type().getName()));
  }

  /** A loader with its own copy of the API would raise a {@link ServiceConfigurationError}. */
  private static boolean shares(ClassLoader loader, Class<?> type) {
    try {
      return Class.forName(type.getName(), false, loader) == type;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
