package org.umaxpro.study.internal.run;

import java.util.List;
import java.util.TreeMap;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.analysis.Reliability;
import org.umaxpro.api.study.Quantity;
import org.umaxpro.api.study.StudyDescription;
import org.umaxpro.internal.file.Digests;
import org.umaxpro.internal.json.Json;
import org.umaxpro.study.internal.definition.Definition;
import org.umaxpro.study.internal.folder.Milestone;

/** How each estimate settled, over all the processes that have worked on a study. */
record History(Definition study) {
  private static final int DIGEST_LENGTH = 12;

  /** Returns what to store with the batch that follows an interim result. */
  List<Milestone> milestones(Reliability interim) {
    return interim.failures().stream()
        .filter(failure -> !Double.isNaN(failure.probability().value()))
        .map(failure -> new Milestone(question(failure), step(failure)))
        .toList();
  }

  /** Replaces a method's own history, which may start where it resumed, by the stored one. */
  Reliability complete(Reliability result, List<Milestone> stored) {
    Reliability completed = result;
    for (FailureReliability failure : result.failures()) {
      String question = question(failure);
      var steps = new TreeMap<Integer, FailureReliability.Step>();
      stored.stream()
          .filter(
              milestone ->
                  milestone.question().equals(question) && milestone.step().runs() < failure.runs())
          .forEach(milestone -> steps.put(milestone.step().runs(), milestone.step()));
      if (!steps.isEmpty() && !Double.isNaN(failure.probability().value())) {
        steps.put(failure.runs(), step(failure));
        completed = completed.withHistory(failure.name(), List.copyOf(steps.values()));
      }
    }
    return completed;
  }

  private static FailureReliability.Step step(FailureReliability failure) {
    Estimate probability = failure.probability();
    return new FailureReliability.Step(
        failure.runs(), probability.value(), probability.low(), probability.high());
  }

  private String question(FailureReliability failure) {
    StudyDescription stated = study.description();
    String digest =
        Digests.of(
            Json.compact(
                List.of(
                    failure.method(),
                    failure.name(),
                    study.conditions().getOrDefault(failure.name(), ""),
                    new TreeMap<>(stated.constants()),
                    stated.derived().stream().map(Quantity::definition).toList())));
    return digest.substring(digest.length() - DIGEST_LENGTH);
  }
}
