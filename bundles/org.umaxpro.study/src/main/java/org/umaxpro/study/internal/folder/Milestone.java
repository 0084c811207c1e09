package org.umaxpro.study.internal.folder;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.internal.tree.Tree;

/**
 * A method's estimate at the time when it chose a batch. These make a history that no interruption
 * shortens.
 *
 * @param question a digest of the method and the condition, which a later study may have changed
 */
public record Milestone(String question, FailureReliability.Step step) {
  static Milestone read(@Nullable Object tree) {
    return new Milestone(
        Tree.text(tree, "question"),
        new FailureReliability.Step(
            (int) Tree.number(tree, "runs"),
            Tree.number(tree, "value"),
            Tree.number(tree, "low"),
            Tree.number(tree, "high")));
  }

  Map<String, Object> toMap() {
    return Tree.of(
        "question",
        question,
        "runs",
        step.runs(),
        "value",
        step.probability(),
        "low",
        step.low(),
        "high",
        step.high());
  }
}
