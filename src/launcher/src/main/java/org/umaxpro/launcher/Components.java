package org.umaxpro.launcher;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/**
 * Asks Declarative Services why a bundle's components do not work. Its API lives in a bundle, where
 * the launcher reaches it only by reflection.
 */
final class Components {
  private static final String RUNTIME =
      "org.osgi.service.component.runtime.ServiceComponentRuntime";

  private Components() {}

  static List<ServiceReference<?>> servicesOf(Bundle bundle) {
    ServiceReference<?>[] services = bundle.getRegisteredServices();
    return services == null ? List.of() : List.of(services);
  }

  /** Activates the bundle's services, and describes each component that fails. */
  static List<String> problemsOf(Bundle bundle, BundleContext context) {
    ServiceReference<?> reference = context.getServiceReference(RUNTIME);
    if (reference == null) {
      return List.of();
    }
    List<String> problems = new ArrayList<>();
    List<String> unavailable = new ArrayList<>();
    for (ServiceReference<?> service : servicesOf(bundle)) {
      if (context.getService(service) == null) {
        unavailable.add(String.valueOf(service.getProperty("component.name")));
      }
    }
    try {
      Class<?> api = reference.getBundle().loadClass(RUNTIME);
      Object runtime = context.getService(reference);
      Object descriptions =
          api.getMethod("getComponentDescriptionDTOs", Bundle[].class)
              .invoke(runtime, (Object) new Bundle[] {bundle});
      for (Object description : (Collection<?>) descriptions) {
        String name = String.valueOf(field(description, "name"));
        Object configurations =
            api.getMethod("getComponentConfigurationDTOs", description.getClass())
                .invoke(runtime, description);
        List<String> reasons = new ArrayList<>();
        for (Object configuration : (Collection<?>) configurations) {
          reasons.addAll(reasons(configuration));
        }
        if (reasons.isEmpty() && unavailable.contains(name)) {
          reasons.add(loadFailure(bundle, (String) field(description, "implementationClass")));
        }
        reasons.forEach(reason -> problems.add("component " + name + " " + reason));
      }
      String declared = bundle.getHeaders("").get("Service-Component");
      if (declared != null && !declared.isBlank() && ((Collection<?>) descriptions).isEmpty()) {
        problems.add("its component description " + declared + " is missing or malformed");
      }
    } catch (ReflectiveOperationException e) {
      problems.add("its components cannot be inspected: " + Causes.of(e));
    }
    return problems;
  }

  private static List<String> reasons(Object configuration) throws ReflectiveOperationException {
    List<String> reasons = new ArrayList<>();
    if (field(configuration, "failure") instanceof String stackTrace) {
      reasons.add("failed: " + Causes.ofStackTrace(stackTrace));
    }
    if (field(configuration, "unsatisfiedReferences") instanceof Object[] references) {
      for (Object reference : references) {
        reasons.add("finds no service for its reference " + field(reference, "name"));
      }
    }
    return reasons;
  }

  private static String loadFailure(Bundle bundle, String className) {
    try {
      return bundle.loadClass(className).getConstructors().length == 0
          ? "has no public constructor"
          : "cannot be created; --debug shows why";
    } catch (ClassNotFoundException | LinkageError e) {
      return "cannot be loaded: " + Causes.of(e);
    }
  }

  private static Object field(Object dto, String name) throws ReflectiveOperationException {
    return dto.getClass().getField(name).get(dto);
  }
}
