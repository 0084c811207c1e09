package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.attribute;
import static org.umaxpro.report.internal.page.Html.tag;

import java.util.List;
import org.umaxpro.report.internal.page.Html;

/** A titled part of the page; one with no content is left out. */
record Section(String id, String title, List<Html> content) {
  boolean isEmpty() {
    return content.stream().allMatch(Html::isEmpty);
  }

  Html link() {
    return tag("a", attribute("href", "#" + id), title);
  }

  Html html() {
    return tag("section", attribute("id", id), tag("h2", title), content);
  }
}
