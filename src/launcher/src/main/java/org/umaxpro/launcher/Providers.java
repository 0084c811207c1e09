package org.umaxpro.launcher;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/**
 * Tries out a plugin's samplers, distributions, model types and executors before any command meets
 * them. The API lives in a bundle, where the launcher reaches it only by reflection.
 */
final class Providers {
  private static final String API = "org.umaxpro.api";

  private final BundleContext context;
  private final Set<Bundle> unchecked;
  private final Bundle api;

  Providers(BundleContext context, Collection<Bundle> plugins) {
    this.context = context;
    this.unchecked = new HashSet<>(plugins);
    this.api =
        Stream.of(context.getBundles())
            .filter(bundle -> API.equals(bundle.getSymbolicName()))
            .findFirst()
            .orElseThrow(() -> new IllegalStateException("the bundle " + API + " is missing"));
  }

  /** Returns what is wrong with a plugin's providers. If nothing is, tells what they replace. */
  List<String> admit(Bundle plugin, Consumer<String> news) {
    unchecked.remove(plugin);
    List<String> problems = new ArrayList<>();
    List<String> replacements = new ArrayList<>();
    for (ServiceReference<?> service : Components.servicesOf(plugin)) {
      for (String type : (String[]) service.getProperty(Constants.OBJECTCLASS)) {
        try {
          if (type.startsWith(API + ".")) {
            check(service, type, replacements);
          }
        } catch (Refusal e) {
          problems.add(e.getMessage());
        }
      }
    }
    if (problems.isEmpty()) {
      replacements.forEach(news);
    }
    return problems.stream().distinct().toList();
  }

  private void check(ServiceReference<?> service, String type, List<String> replacements)
      throws Refusal {
    Object provider = context.getService(service);
    if (provider == null) {
      throw new Refusal("its service " + type + " cannot be created");
    }
    if (!load(type).isInstance(provider)) {
      throw new Refusal("it has its own copy of " + type + "; import the API instead");
    }
    if (!load(API + ".Provider").isInstance(provider)) {
      return;
    }
    if (type.equals(API + ".sampling.Sampler")) {
      call(provider, type, "info");
    }
    String id = call(provider, type, "id");
    call(provider, type, "description");
    if (id.isBlank()) {
      throw new Refusal(provider.getClass().getName() + " has a blank id");
    }
    for (ServiceReference<?> rival : rivalsOf(service, type)) {
      Object other = context.getService(rival);
      if (load(type).isInstance(other) && id.equals(idOrBlank(other, type))) {
        String owner = rival.getBundle().getSymbolicName();
        if (ranking(service) <= ranking(rival)) {
          throw new Refusal(
              "the id '"
                  + id
                  + "' is taken by "
                  + owner
                  + "; choose another, or a service.ranking above "
                  + ranking(rival)
                  + " to replace it");
        }
        replacements.add("its '" + id + "' replaces that of " + owner);
      }
    }
  }

  /** The other services of a type, without those of plugins whose turn is still to come. */
  private List<ServiceReference<?>> rivalsOf(ServiceReference<?> service, String type) {
    return Stream.of(context.getBundles())
        .filter(bundle -> !unchecked.contains(bundle))
        .flatMap(bundle -> Components.servicesOf(bundle).stream())
        .filter(other -> !other.equals(service))
        .filter(
            other -> List.of((String[]) other.getProperty(Constants.OBJECTCLASS)).contains(type))
        .toList();
  }

  private String idOrBlank(Object provider, String type) {
    try {
      return call(provider, type, "id");
    } catch (Refusal reportedInItsOwnTurn) {
      return "";
    }
  }

  private static int ranking(ServiceReference<?> service) {
    return service.getProperty(Constants.SERVICE_RANKING) instanceof Integer ranking ? ranking : 0;
  }

  private String call(Object provider, String type, String method) throws Refusal {
    String name = provider.getClass().getName() + "." + method + "()";
    Object answer;
    try {
      answer = load(type).getMethod(method).invoke(provider);
    } catch (ReflectiveOperationException e) {
      throw new Refusal(name + " failed: " + Causes.of(e));
    }
    if (answer == null) {
      throw new Refusal(name + " returned null");
    }
    return answer.toString();
  }

  private Class<?> load(String type) throws Refusal {
    try {
      return api.loadClass(type);
    } catch (ClassNotFoundException e) {
      throw new Refusal("it offers " + type + ", which this release of umaxpro does not have");
    }
  }

  /** Why a provider cannot be used. */
  private static final class Refusal extends Exception {
    Refusal(String reason) {
      super(reason);
    }
  }
}
