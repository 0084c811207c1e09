package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.tag;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.study.ReportWriter;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.report.internal.page.Html;
import org.umaxpro.report.internal.page.Page;

/** Writes report.html: the answer first, then the evidence, then how to repeat the study. */
@Component
public final class StudyReport implements ReportWriter {
  /** Called by Declarative Services and by ServiceLoader. */
  public StudyReport() {}

  @Override
  public void write(StudyResult result, Writer out) throws IOException {
    var page = new Page(result.name(), "study.js");
    Map<String, Object> summary = result.toMap();
    var clouds = new PointClouds(result, page);
    List<Section> sections =
        Stream.of(
                new AnswerSection(result.runs(), summary).build(),
                new ResponseSection(result, page, clouds).build(),
                LostRunsSection.build(result.runs()),
                InputSection.build(result, clouds),
                ReproductionSection.build(result))
            .filter(section -> !section.content().isEmpty())
            .toList();
    Html header =
        tag(
            "header",
            tag("h1", result.name()),
            tag("p.subtitle", subtitle(result.runs(), summary)),
            tag("nav", sections.stream().map(Section::link).toList()));
    Html footer =
        tag(
            "footer",
            "Written by umaxpro " + Tree.text(summary, "version") + ".",
            " Charts by Apache ECharts.");
    page.write(tag("main", header, sections.stream().map(Section::html).toList(), footer), out);
  }

  private static String subtitle(Runs runs, Map<String, Object> summary) {
    String sampler = Tree.text(summary, "sampling", "sampler");
    double replicates = Tree.number(summary, "sampling", "replicates");
    return Figures.count(runs.size(), "run")
        + (replicates > 1 ? " in " + Figures.of(replicates, 9) + " replicates" : "")
        + " · "
        + Figures.count(runs.variables().size(), "input")
        + (sampler.isEmpty() ? "" : " · " + sampler + " design");
  }
}
