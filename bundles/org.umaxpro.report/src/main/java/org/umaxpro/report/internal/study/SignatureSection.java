package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.attribute;
import static org.umaxpro.report.internal.page.Html.tag;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.umaxpro.api.study.StudyDescription;
import org.umaxpro.report.internal.page.Html;

/** The place to sign, with the digests that tie a signature to the model's files. */
final class SignatureSection {
  private SignatureSection() {}

  static Section build(StudyDescription study) {
    Html head =
        tag("tr", Stream.of("", "Name", "Date", "Signature").map(text -> tag("th", text)).toList());
    List<Html> rows =
        List.of(row("Prepared by", study.author(), study.date()), row("Checked by", "", ""));
    return new Section(
        "signatures",
        "Signatures",
        List.of(
            tag(
                "p",
                "The intervals cover the error of estimating from a limited number of runs. Whether"
                    + " the model, the distributions and the conditions describe the structure is"
                    + " for those who sign to judge."),
            new Listing<>(study.modelFiles().entrySet(), "Model file", Map.Entry::getKey)
                .column("", "SHA-256", file -> tag("code", file.getValue()))
                .html(),
            tag("table.signatures", tag("thead", head), tag("tbody", rows))));
  }

  private static Html row(String role, String name, String date) {
    return tag(
        "tr",
        tag("th", attribute("scope", "row"), role),
        tag("td", name),
        tag("td", date),
        tag("td"));
  }
}
