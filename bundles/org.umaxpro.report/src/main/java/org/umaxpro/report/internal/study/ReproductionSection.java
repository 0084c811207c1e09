package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.study.SamplingPlan;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.report.internal.page.Html;
import org.umaxpro.report.internal.page.Page;

/** What somebody who has only this page needs in order to repeat the study. */
final class ReproductionSection {
  private static final int MOST_PROJECTED = 5;

  private ReproductionSection() {}

  static Section build(StudyResult result, Page page) {
    var facts = new Facts().add("umaxpro", result.status().version());
    result.status().sampling().ifPresent(plan -> add(plan, facts));
    result.reliabilityOptions().ifPresent(options -> add(options, facts));
    return new Section(
        "reproduce",
        "Reproducing this study",
        List.of(facts.html(), projections(result, page), studyFile(result.studyText())));
  }

  private static void add(SamplingPlan plan, Facts facts) {
    facts
        .add("Sampler", plan.sampler().orElse("imported design"))
        .add("Sampler version", plan.samplerVersion().orElse(""))
        .add("Runs per replicate", Integer.toString(plan.size()))
        .add("Replicates", Integer.toString(plan.replicates()))
        .add("Placement", plan.placement().orElse(""))
        .add("Effort", plan.effort().orElse(""))
        .add("Search", plan.search().orElse(""));
    plan.seed().ifPresent(seed -> facts.add("Seed", Long.toString(seed)));
  }

  private static void add(ReliabilityOptions options, Facts facts) {
    facts.add("Reliability method", options.method());
    options.maxRuns().ifPresent(runs -> facts.add("Most runs", Integer.toString(runs)));
    options.tolerance().ifPresent(share -> facts.add("Tolerance", Figures.of(100 * share) + "%"));
    options.batch().ifPresent(runs -> facts.add("Batch", Integer.toString(runs)));
    facts.add("Method's seed", Long.toString(options.seed()));
  }

  private static Html projections(StudyResult result, Page page) {
    Optional<SamplingPlan> plan = result.status().sampling();
    Runs runs = result.runs().withRole(Runs.DESIGN);
    if (plan.isEmpty() || runs.size() == 0) {
      return Html.NONE;
    }
    var clouds = new PointClouds(runs, "design", page);
    List<Integer> shown =
        Influence.strongest(
            runs.variables(),
            result.summary().map(Summary::responses).orElse(Map.of()).values(),
            MOST_PROJECTED);
    List<Html> panels = new ArrayList<>();
    for (int first : shown) {
      for (int second : shown) {
        if (first < second || shown.size() == 1) {
          panels.add(clouds.projection(result.design(), first, second));
        }
      }
    }
    return PointClouds.panels(
        "Projections of the design",
        ".square",
        panels,
        "The unit points, before the distributions and correlations are applied."
            + (plan.get().replicates() > 1 ? " Dark dots are the first replicate." : "")
            + (clouds.hasFailed() ? " Red triangles are failed runs." : "")
            + Influence.cut(shown.size(), runs.variables().size())
            + clouds.thinning());
  }

  private static Html studyFile(String text) {
    if (text.isEmpty()) {
      return tag("p", "A program built this study, so there is no study file.");
    }
    return tag(
        "details",
        tag("summary", "The study file, as it was run"),
        tag(
            "p.caption",
            "Save it beside any files that it names. If the design was extended or limited in time,"
                + " keep the result folder too: its design.csv holds the points."),
        tag("pre", text));
  }
}
