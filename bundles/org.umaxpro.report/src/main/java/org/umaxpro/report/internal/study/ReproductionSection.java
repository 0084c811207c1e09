package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.attribute;
import static org.umaxpro.report.internal.page.Html.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.report.internal.page.Html;

/** What somebody who has only this page needs in order to repeat the study. */
final class ReproductionSection {
  private static final int MOST_OPEN_LINES = 60;

  /** The keys of summary.json's sampling that decide the design, with their labels. */
  private static final List<Map.Entry<String, String>> FACTS =
      List.of(
          Map.entry("sampler", "Sampler"),
          Map.entry("version", "Sampler version"),
          Map.entry("n", "Runs per replicate"),
          Map.entry("replicates", "Replicates"),
          Map.entry("seed", "Seed"),
          Map.entry("placement", "Placement"),
          Map.entry("effort", "Effort"));

  private ReproductionSection() {}

  static Section build(StudyResult result) {
    Map<String, Object> summary = result.toMap();
    List<Html> facts = new ArrayList<>(List.of(fact("umaxpro", Tree.text(summary, "version"))));
    for (Map.Entry<String, String> fact : FACTS) {
      facts.add(fact(fact.getValue(), Tree.text(summary, "sampling", fact.getKey())));
    }
    String text = result.studyText();
    return new Section(
        "reproduce",
        "Reproducing this study",
        List.of(
            tag("dl.facts", facts),
            tag(
                "p",
                "Save the study file below as ",
                tag("code", "study.yaml"),
                ", beside any files that it names, and run ",
                tag("code", "umaxpro run study.yaml"),
                " (or ",
                tag("code", "umaxpro analyze study.yaml RESULTS"),
                " for runs made elsewhere). If the design was extended or limited in time, keep"
                    + " the result folder too: its design.csv holds the points."),
            tag(
                "details",
                text.lines().count() <= MOST_OPEN_LINES ? attribute("open", "") : Html.NONE,
                tag("summary", "study.yaml"),
                tag("pre", text))));
  }

  private static Html fact(String label, String value) {
    return value.isEmpty() ? Html.NONE : tag("div", tag("dt", label), tag("dd", value));
  }
}
