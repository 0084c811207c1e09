package org.umaxpro.study.internal.run;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.CurveBands;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.study.StudyDescription;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.study.internal.folder.Plan;

/** A study's result as the API hands it out. */
record Result(
    StudyDescription description,
    Status status,
    Optional<Path> location,
    InputModel inputs,
    Analysis analysis,
    Optional<ReliabilityOptions> reliabilityOptions,
    Plan plan,
    Optional<Summary> summary,
    Map<String, CurveBands> curveBands,
    String studyText)
    implements StudyResult {

  @Override
  public String name() {
    return status.name();
  }

  @Override
  public boolean isStored() {
    return location.isPresent();
  }

  @Override
  public Path folder() {
    return location.orElseThrow(
        () -> new IllegalStateException("the study ran in memory, so it has no folder"));
  }

  @Override
  public Design design() {
    return plan.points();
  }

  @Override
  public Runs runs() {
    return status.runs();
  }

  @Override
  public Map<String, Object> toMap() {
    Map<String, Object> tree = status.sharedKeys();
    summary.ifPresent(
        estimates -> {
          tree.putAll(estimates.toMap());
          tree.put(
              "notes", Stream.concat(estimates.notes().stream(), status.notes().stream()).toList());
        });
    if (!curveBands.isEmpty()) {
      tree.put("curves", Bands.toMap(curveBands));
    }
    return Collections.unmodifiableMap(tree);
  }
}
