package org.umaxpro.api.study;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.input.Correlation;

/**
 * The problem as its author stated it, for people to read. A text that was not given is empty.
 * Immutable.
 *
 * @since 1.1
 */
@ProviderType
public interface StudyDescription {
  /** {@return what the study is about} */
  String text();

  /** {@return who is responsible for the study} */
  String author();

  /** {@return the date, as the author wrote it} */
  String date();

  /** {@return the constants by name, with the values that were used} */
  Map<String, Double> constants();

  /** {@return the correlations as they were asked for} */
  List<Correlation> correlations();

  /** {@return one line that says what is run; empty if the runs are made elsewhere} */
  String model();

  /** {@return the SHA-256 digest of each of the model's files, by name} */
  Map<String, String> modelFiles();

  /** {@return the model's responses, curves among them} */
  List<Quantity> responses();

  /** {@return the derived quantities, which follow the responses in every table of runs} */
  List<Quantity> derived();
}
