package org.umaxpro.api.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.analysis.Runs;

/**
 * How far a study is. Immutable.
 *
 * @since 1.1
 */
@ProviderType
public interface StudyStatus {
  /** What a study is doing, or why it is not. */
  enum State {
    /** Every run has ended, though some may have failed. */
    FINISHED,
    /** A process is at work on it. */
    RUNNING,
    /** Runs are with a cluster. */
    WAITING,
    /** Its first runs all failed. */
    STOPPED,
    /** Runs are missing, or a reliability method wants more, and nothing is making them. */
    INCOMPLETE
  }

  /** {@return the study's name} */
  String name();

  /** {@return the release of umaxpro that gives this status} */
  String version();

  /** {@return what the study is doing} */
  State state();

  /** {@return where the design came from; empty if a method or the host chose every run} */
  Optional<SamplingPlan> sampling();

  /** {@return the runs, with the inputs of the missing and the reasons of the failed} */
  Runs runs();

  /** {@return how many runs are queued or running on a cluster} */
  int active();

  /** {@return whether the runs are made elsewhere, and their results brought to the study} */
  boolean runsElsewhere();

  /** {@return what a reader must know about the runs themselves, as sentences} */
  List<String> notes();

  /** {@return a view as maps, lists and values, keyed as {@code status --json} prints it} */
  Map<String, Object> toMap();
}
