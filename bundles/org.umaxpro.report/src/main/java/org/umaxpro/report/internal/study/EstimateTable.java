package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.attribute;
import static org.umaxpro.report.internal.page.Html.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.analysis.Answer;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.analysis.ResponseEstimates;
import org.umaxpro.api.analysis.ResponseSummary;
import org.umaxpro.api.study.Quantity;
import org.umaxpro.internal.rounding.Rounded;
import org.umaxpro.report.internal.page.Html;

/** One response's mean, standard deviation and percentiles, from one source or several. */
final class EstimateTable {
  /** A pair of columns. The flag and the notes hold for all of its estimates. */
  private record Source(
      String title,
      ResponseEstimates<? extends Estimate> estimates,
      String flag,
      List<String> notes) {}

  private final Quantity quantity;
  private final ResponseSummary response;
  private final Footnotes footnotes;

  EstimateTable(Quantity quantity, ResponseSummary response, Footnotes footnotes) {
    this.quantity = quantity;
    this.response = response;
    this.footnotes = footnotes;
  }

  /** Returns the recommended estimates, or nothing if there is none at all. */
  Html answers() {
    boolean none = answered().allMatch(answer -> answer.source().equals(Answer.NONE));
    return none
        ? Html.NONE
        : table(List.of(new Source("Answer", response.answer(), "", List.of())));
  }

  /** Returns the estimates from the runs and through the surrogate, unless they say nothing new. */
  Html crossChecks() {
    List<Source> sources = new ArrayList<>();
    boolean repeated = answered().allMatch(answer -> answer.source().equals(Answer.RUNS));
    if (!Double.isNaN(response.direct().mean().value())
        && (!repeated || response.predicted().isPresent())) {
      sources.add(new Source("From the runs", response.direct(), "", List.of()));
    }
    // With no runs beside it, the surrogate would only check itself.
    boolean alone =
        sources.isEmpty()
            && answered().allMatch(answer -> answer.source().equals(Answer.SURROGATE));
    response
        .predicted()
        .filter(fit -> !alone)
        .map(
            fit ->
                new Source(
                    "Through the surrogate",
                    fit.estimates(),
                    fit.reliable() ? "" : Labels.POOR,
                    fit.notes()))
        .ifPresent(sources::add);
    return sources.isEmpty() ? Html.NONE : table(sources);
  }

  private Stream<Answer> answered() {
    ResponseEstimates<? extends Answer> all = response.answer();
    return Stream.concat(Stream.of(all.mean(), all.std()), all.percentiles().values().stream());
  }

  private Html table(List<Source> sources) {
    Html head =
        tag(
            "tr",
            tag("th.response", quantity.name(), Labels.detail(quantity)),
            sources.stream().map(this::heads).toList());
    List<Html> rows = new ArrayList<>();
    rows.add(row("Mean", sources, ResponseEstimates::mean));
    rows.add(row("Standard deviation", sources, ResponseEstimates::std));
    for (double percent : sources.get(0).estimates.percentiles().keySet()) {
      rows.add(row(Labels.percentile(percent), sources, all -> all.percentiles().get(percent)));
    }
    return tag("div.estimates", Html.table(head, rows), footnotes.list());
  }

  private Html heads(Source source) {
    Estimate mean = source.estimates.mean();
    return Html.join(
        tag("th.number", source.title),
        tag(
            "th.interval",
            Labels.interval(mean),
            Footnotes.flag(source.flag),
            footnotes.marks(source.notes)),
        mean instanceof Answer ? tag("th.source", "From") : Html.NONE);
  }

  private Html row(
      String label,
      List<Source> sources,
      Function<ResponseEstimates<? extends Estimate>, @Nullable Estimate> which) {
    return tag(
        "tr",
        tag("th", attribute("scope", "row"), label),
        sources.stream().map(source -> cells(source, which.apply(source.estimates))).toList());
  }

  private Html cells(Source source, @Nullable Estimate estimate) {
    if (estimate == null) {
      return Html.join(tag("td.number"), tag("td.interval"));
    }
    String doubt = Labels.doubt(estimate);
    String style = doubt.isEmpty() && source.flag.isEmpty() ? "" : ".doubtful";
    List<String> notes = new ArrayList<>(estimate.notes());
    notes.removeAll(source.notes);
    Html from = Html.NONE;
    if (estimate instanceof Answer answer) {
      from = tag("td.source", Labels.source(answer));
      if (!answer.verified() && notes.isEmpty()) {
        notes.add(answer.support());
      }
    }
    Rounded rounded = Rounded.response(estimate, response.answer().std().value());
    return Html.join(
        tag("td.number" + style, rounded.valueText()),
        tag(
            "td.interval" + style,
            tag("span.whole", rounded.intervalText()),
            Footnotes.flag(doubt),
            footnotes.marks(notes)),
        from);
  }
}
