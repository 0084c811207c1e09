package org.umaxpro.api.sampling;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.umaxpro.api.InvalidInputException;

/**
 * What a sampler is and what it can do. Immutable.
 *
 * @since 1.0
 */
public final class SamplerInfo {
  private final String id;
  private final String name;
  private final String version;
  private final boolean latin;
  private final boolean uniform;
  private final Set<SampleOption> options;

  private SamplerInfo(
      String id,
      String name,
      String version,
      boolean latin,
      boolean uniform,
      Set<SampleOption> options) {
    this.id = id;
    this.name = name;
    this.version = version;
    this.latin = latin;
    this.uniform = uniform;
    this.options = options;
  }

  /**
   * Reads the {@link SamplerProperties} of a class. The version is the {@code
   * Implementation-Version} of its jar.
   *
   * @param sampler the annotated class
   * @return the description
   * @throws IllegalStateException if the class is not annotated
   */
  public static SamplerInfo declaredBy(Class<?> sampler) {
    SamplerProperties declared = sampler.getAnnotation(SamplerProperties.class);
    if (declared == null) {
      throw new IllegalStateException(
          sampler.getName() + " must carry @SamplerProperties or override info()");
    }
    return of(declared.id(), declared.name())
        .withVersion(
            Objects.requireNonNullElse(sampler.getPackage().getImplementationVersion(), "unknown"))
        .withLatin(declared.latin())
        .withUniform(declared.uniform())
        .withOptions(declared.options());
  }

  /**
   * Describes a sampler that promises nothing and takes no option.
   *
   * @param id the name used in filters, study files and commands
   * @param name a short name for people
   * @return the description
   */
  public static SamplerInfo of(String id, String name) {
    return new SamplerInfo(id, name, "unknown", false, false, Set.of());
  }

  /**
   * Returns a copy with the version of the implementation.
   *
   * @param value the new value
   * @return the changed copy
   */
  public SamplerInfo withVersion(String value) {
    return new SamplerInfo(id, name, value, latin, uniform, options);
  }

  /**
   * Returns a copy that says whether designs are Latin hypercubes.
   *
   * @param value the new value
   * @return the changed copy
   */
  public SamplerInfo withLatin(boolean value) {
    return new SamplerInfo(id, name, version, value, uniform, options);
  }

  /**
   * Returns a copy that says whether the mechanism is statistically uniform.
   *
   * @param value the new value
   * @return the changed copy
   */
  public SamplerInfo withUniform(boolean value) {
    return new SamplerInfo(id, name, version, latin, value, options);
  }

  /**
   * Returns a copy that honours exactly these options.
   *
   * @param values the options
   * @return the changed copy
   */
  public SamplerInfo withOptions(SampleOption... values) {
    return new SamplerInfo(id, name, version, latin, uniform, Set.copyOf(List.of(values)));
  }

  /** {@return the name used in filters, study files and commands} */
  public String id() {
    return id;
  }

  /** {@return a short name for people} */
  public String name() {
    return name;
  }

  /** {@return the version of the implementation, or "unknown"} */
  public String version() {
    return version;
  }

  /**
   * {@return whether every fresh, unrestricted design is a Latin hypercube, unless its placement is
   * optimised}
   */
  public boolean isLatin() {
    return latin;
  }

  /** {@return whether, over many designs, every region is visited in proportion to its volume} */
  public boolean isUniform() {
    return uniform;
  }

  /**
   * Returns whether the sampler honours an option.
   *
   * @param option the option
   * @return true if it does
   */
  public boolean supports(SampleOption option) {
    return options.contains(option);
  }

  /**
   * Refuses a request that sets an option that the sampler does not honour.
   *
   * @param request the request to check
   * @throws InvalidInputException naming the option
   */
  public void check(SampleRequest request) {
    for (SampleOption option : request.options()) {
      if (!supports(option)) {
        throw new InvalidInputException(
            "the sampler '"
                + id
                + "' cannot honour the option '"
                + option.name().toLowerCase(Locale.ROOT).replace('_', ' ')
                + "'; leave it out, or choose another sampler");
      }
    }
  }

  /** {@return the service properties, for registering a sampler without Declarative Services} */
  public Map<String, Object> serviceProperties() {
    String prefix = SamplerProperties.PREFIX_;
    return Map.of(
        prefix + "id", id,
        prefix + "name", name,
        prefix + "latin", latin,
        prefix + "uniform", uniform,
        prefix + "options", options.stream().sorted().map(Enum::name).toArray(String[]::new));
  }

  @Override
  public String toString() {
    return id + " " + version;
  }
}
