package org.umaxpro.cli.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.umaxpro.api.Provider;
import org.umaxpro.api.sampling.Sampler;

/**
 * Looks services up as a command needs them, so that it starts no component that it does not use.
 */
final class Host implements AutoCloseable {
  private final BundleContext context;
  private final List<ServiceReference<?>> inUse = new CopyOnWriteArrayList<>();

  Host(BundleContext context) {
    this.context = context;
  }

  /** Returns the working services of a type, the highest ranking first. */
  <T> List<T> all(Class<T> type) {
    List<ServiceReference<T>> references;
    try {
      references = new ArrayList<>(context.getServiceReferences(type, null));
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException("there is no filter", e);
    }
    references.sort(Comparator.reverseOrder());
    inUse.addAll(references);
    return references.stream().map(context::getService).filter(Objects::nonNull).toList();
  }

  <T> T service(Class<T> type) {
    return all(type).stream()
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "no bundle provides " + type.getName() + "; the installation is damaged"));
  }

  /** Returns the commands' own bundle. */
  Bundle bundle() {
    return context.getBundle();
  }

  Sampler sampler(String id) {
    return Provider.select("sampler", id, all(Sampler.class));
  }

  @Override
  public void close() {
    inUse.forEach(context::ungetService);
  }
}
