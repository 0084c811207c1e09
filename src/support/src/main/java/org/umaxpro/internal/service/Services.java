package org.umaxpro.internal.service;

import java.util.List;
import java.util.ServiceLoader;

/** Stands in for Declarative Services in the no-argument constructors that ServiceLoader calls. */
public final class Services {
  private Services() {}

  /** Returns every implementation on the class path. */
  public static <T> List<T> all(Class<T> type) {
    return ServiceLoader.load(type).stream().map(ServiceLoader.Provider::get).toList();
  }

  /**
   * Returns the first implementation on the class path.
   *
   * @throws IllegalStateException if there is none
   */
  public static <T> T required(Class<T> type) {
    return ServiceLoader.load(type)
        .findFirst()
        .orElseThrow(
            () -> new IllegalStateException("no jar on the class path provides " + type.getName()));
  }
}
