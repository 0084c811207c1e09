package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.tag;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.analysis.Reliability;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.study.ReportWriter;
import org.umaxpro.api.study.SamplingPlan;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.report.internal.page.Html;
import org.umaxpro.report.internal.page.Page;

/** Writes report.html: the answer, the problem, the evidence, and how to repeat the study. */
@Component
public final class StudyReport implements ReportWriter {
  /** Called by Declarative Services and by ServiceLoader. */
  public StudyReport() {}

  @Override
  public void write(StudyResult result, Writer out) throws IOException {
    var page = new Page(result.name(), "study.js", "distribution.js", "failure.js");
    var clouds = new PointClouds(result.runs(), "all", page);
    Optional<Summary> summary = result.summary();
    List<Section> sections = new ArrayList<>();
    sections.add(AnswerSection.build(result));
    sections.add(ProblemSection.build(result));
    summary.ifPresent(found -> sections.add(new FailureSection(result, found, page).build()));
    sections.add(CurveSection.build(result, page));
    summary.ifPresent(
        found -> sections.add(new ResponseSection(result, found, page, clouds).build()));
    sections.add(LostRunsSection.build(result.runs(), result.isStored()));
    sections.add(ReproductionSection.build(result, page));
    sections.add(SignatureSection.build(result.description()));
    sections.removeIf(Section::isEmpty);

    Html header =
        tag(
            "header",
            tag("h1", result.name()),
            tag("p.subtitle", subtitle(result)),
            tag("nav", sections.stream().map(Section::link).toList()));
    Html footer =
        tag(
            "footer",
            "Written by umaxpro " + result.status().version() + ". Charts by Apache ECharts.");
    page.write(tag("main", header, sections.stream().map(Section::html).toList(), footer), out);
  }

  private static String subtitle(StudyResult result) {
    Optional<SamplingPlan> plan = result.status().sampling();
    Optional<Reliability> method = result.summary().flatMap(Summary::reliability);
    int runs = result.runs().size();
    int replicates = plan.map(SamplingPlan::replicates).orElse(1);
    return Stream.of(
            result.description().author(),
            result.description().date(),
            runs == 0
                ? method.map(found -> Figures.count(found.runs(), "model call")).orElse("")
                : Figures.count(runs, "run")
                    + (replicates > 1 ? " in " + replicates + " replicates" : ""),
            Figures.count(result.inputs().variables().size(), "variable"),
            plan.flatMap(SamplingPlan::sampler).map(sampler -> sampler + " design").orElse(""),
            method.map(found -> "method " + found.method()).orElse(""))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" · "));
  }
}
