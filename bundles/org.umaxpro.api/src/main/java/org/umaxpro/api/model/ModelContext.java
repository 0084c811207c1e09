package org.umaxpro.api.model;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.input.Variable;

/**
 * What a model may refer to: the study's variables, its constants and its folder. Immutable.
 *
 * @since 1.0
 */
public final class ModelContext {
  private final List<Variable> variables;
  private final Map<String, Double> constants;
  private final Path folder;
  private final Monitor monitor;

  private ModelContext(
      List<Variable> variables, Map<String, Double> constants, Path folder, Monitor monitor) {
    this.variables = variables;
    this.constants = constants;
    this.folder = folder;
    this.monitor = monitor;
  }

  /**
   * Returns a context with no constants, in the working directory.
   *
   * @param variables the study's variables
   * @return the context
   */
  public static ModelContext of(List<Variable> variables) {
    return new ModelContext(List.copyOf(variables), Map.of(), Path.of(""), Monitor.NONE);
  }

  /**
   * Returns a copy with these constants.
   *
   * @param values the constants by name
   * @return the copy
   */
  public ModelContext withConstants(Map<String, Double> values) {
    return new ModelContext(
        variables, Collections.unmodifiableMap(new LinkedHashMap<>(values)), folder, monitor);
  }

  /**
   * Returns a copy in which relative paths start from a folder.
   *
   * @param base the folder
   * @return the copy
   */
  public ModelContext withFolder(Path base) {
    return new ModelContext(variables, constants, base, monitor);
  }

  /**
   * Returns a copy that sends warnings to a monitor.
   *
   * @param receiver the monitor
   * @return the copy
   */
  public ModelContext withMonitor(Monitor receiver) {
    return new ModelContext(variables, constants, folder, receiver);
  }

  /** {@return the variables, in the order of every {@link InputPoint}} */
  public List<Variable> variables() {
    return variables;
  }

  /** {@return the constants by name} */
  public Map<String, Double> constants() {
    return constants;
  }

  /** {@return the folder that relative paths start from} */
  public Path folder() {
    return folder;
  }

  /** {@return where to send warnings while the model is being defined} */
  public Monitor monitor() {
    return monitor;
  }
}
