package org.umaxpro.api.study;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.CurveBands;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.sampling.Design;

/**
 * What a study has found so far. Immutable.
 *
 * @since 1.0
 */
@ProviderType
public interface StudyResult {
  /** {@return the study's name} */
  String name();

  /**
   * Returns the problem as its author stated it.
   *
   * @return the description
   * @since 1.1
   */
  StudyDescription description();

  /**
   * Returns how far the study is.
   *
   * @return the status
   * @since 1.1
   */
  StudyStatus status();

  /**
   * Says whether the study has a result folder.
   *
   * @return false if it ran in memory
   * @since 1.1
   */
  boolean isStored();

  /**
   * Returns the result folder.
   *
   * @return the folder, as the caller named it
   * @throws IllegalStateException if the study ran in memory
   */
  Path folder();

  /** {@return the random inputs} */
  InputModel inputs();

  /**
   * Returns what was estimated.
   *
   * @return the analysis as the analyzer got it
   * @since 1.1
   */
  Analysis analysis();

  /**
   * Returns what was asked of a reliability method.
   *
   * @return the options; empty if no method was used
   * @since 1.1
   */
  Optional<ReliabilityOptions> reliabilityOptions();

  /**
   * Returns the unit points of the design. Runs that a method or the host chose are not among them.
   *
   * @return the points of all replicates, in the order of the runs
   * @throws IllegalStateException if the study has no {@linkplain StudyStatus#sampling design}
   */
  Design design();

  /** {@return the runs, including the failed and the missing} */
  Runs runs();

  /**
   * {@return the estimates; empty if the study was detached or stopped with runs unmade, as {@link
   * #status} tells} Read their {@link Summary#answers()}: only those use a reliability method, a
   * surrogate or a free model.
   */
  Optional<Summary> summary();

  /**
   * Returns the statistics of the responses that are curves.
   *
   * @return the bands by response; none without a summary, or without successful runs of a design
   * @since 1.1
   */
  Map<String, CurveBands> curveBands();

  /** {@return the study file as it was run, with its seed; empty for a study built in code} */
  String studyText();

  /** {@return a view of everything as maps, lists and values, keyed as in summary.json} */
  Map<String, Object> toMap();
}
