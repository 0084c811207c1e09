package org.umaxpro.api.sampling;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * Describes a sampler once: Declarative Services turns each element into the service property
 * {@code sampler.<element>}, and {@link Sampler#info()} reads the same values at run time.
 *
 * @since 1.0
 */
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface SamplerProperties {
  /** The prefix of the service properties. */
  String PREFIX_ = "sampler.";

  /**
   * The name used in filters, study files and commands.
   *
   * @return the id
   */
  String id();

  /**
   * A short name for people.
   *
   * @return the name
   */
  String name();

  /**
   * Whether every design is a Latin hypercube.
   *
   * @return true for a Latin sampler
   */
  boolean latin() default false;

  /**
   * Whether, over many designs, every region is visited in proportion to its volume.
   *
   * @return true for a statistically uniform sampler
   */
  boolean uniform() default false;

  /**
   * The options that the sampler honours. It refuses all others, including ones added later.
   *
   * @return the options
   */
  SampleOption[] options() default {};
}
