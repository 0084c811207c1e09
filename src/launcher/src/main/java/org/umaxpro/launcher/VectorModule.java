package org.umaxpro.launcher;

/**
 * Switches the Vector API on in the running JVM.
 *
 * <p>{@code --add-modules} would do, but it prints a warning that nothing silences and costs the
 * JVM its archived module graph. So the module is loaded the way the JDK loads its own agents.
 */
final class VectorModule {
  /** The name of both the module and its package. */
  static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /** Returns whether the module is there. Without it the plain kernel gives the same designs. */
  static boolean load() {
    try {
      // The manifest's Add-Exports makes this class accessible.
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
      return true;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
