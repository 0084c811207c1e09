package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.tag;

import java.util.ArrayList;
import java.util.List;
import org.umaxpro.report.internal.page.Html;

/** Labelled values in a row. One that is empty is left out. */
final class Facts {
  private final List<Html> facts = new ArrayList<>();

  Facts add(String label, String value) {
    if (!value.isEmpty()) {
      facts.add(tag("div", tag("dt", label), tag("dd", value)));
    }
    return this;
  }

  Html html() {
    return Html.ifAny("dl.facts", facts);
  }
}
