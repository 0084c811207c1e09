package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.tag;

import java.util.stream.Stream;
import org.umaxpro.api.analysis.Answer;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.study.Quantity;
import org.umaxpro.api.study.StudyDescription;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.report.internal.page.Html;

/** The few words that go beside an estimate. */
final class Labels {
  /** The flag on the estimates of a surrogate that the analysis does not vouch for. */
  static final String POOR = "poor fit";

  static final String UNVERIFIED = "not verified";
  static final String UNCONVERGED = "not converged";

  private Labels() {}

  /** Returns "5th percentile" for 5. */
  static String percentile(double percent) {
    String number = Figures.of(percent, 12);
    String suffix = "th";
    if (number.matches("([2-9]?)[123]")) {
      suffix = number.endsWith("1") ? "st" : number.endsWith("2") ? "nd" : "rd";
    }
    return number + suffix + " percentile";
  }

  /** Says in a word or two why an estimate needs care; empty if it does not. */
  static String doubt(Estimate estimate) {
    if (estimate.runsNeeded().isPresent()) {
      return "needs " + estimate.runsNeeded().getAsLong() + " runs";
    }
    if (estimate instanceof Answer answer) {
      return answer.verified() ? "" : UNVERIFIED;
    }
    if (!estimate.reliable()) {
      return "unreliable";
    }
    return estimate.extrapolated() ? "extrapolated" : "";
  }

  static String interval(Estimate estimate) {
    return estimate.method().equals("approximate") ? "Approximate 95% interval" : "95% interval";
  }

  static String source(Answer answer) {
    return switch (answer.source()) {
      case Answer.RUNS -> "the runs";
      case Answer.SURROGATE -> "the surrogate";
      case Answer.MODEL -> "the model itself";
      case Answer.NONE -> "";
      default -> "the method " + answer.source();
    };
  }

  /** Returns a response or a derived quantity with its unit and description, if it has any. */
  static Quantity quantity(StudyDescription study, String name) {
    return Stream.concat(study.responses().stream(), study.derived().stream())
        .filter(quantity -> quantity.name().equals(name))
        .findFirst()
        .orElseGet(() -> Quantity.named(name));
  }

  /** Returns the unit and the description, to follow a name. */
  static Html detail(Quantity quantity) {
    String unit = quantity.unit().isEmpty() ? "" : " (" + quantity.unit() + ")";
    String text = (unit + " " + quantity.description()).stripTrailing();
    return text.isEmpty() ? Html.NONE : tag("span.detail", text);
  }
}
