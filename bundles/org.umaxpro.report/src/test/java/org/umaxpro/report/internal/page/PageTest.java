package org.umaxpro.report.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PageTest {
  @Test
  void textNeverBecomesMarkup() {
    Html html =
        Html.tag(
            "td.a.b", Html.attribute("title", "\"><i>"), "<b>&\u001b", List.of(Html.tag("p", 1)));
    assertThat(html)
        .hasToString(
            "<td class=\"a b\" title=\"&quot;&gt;&lt;i&gt;\">&lt;b&gt;&amp; <p>1</p></td>");
  }

  @Test
  void dataCannotEndItsScriptAndNothingIsFetched() throws IOException {
    var page = new Page("</title>", "study.js");
    var out = new StringWriter();
    page.write(page.chart("label", "ranks", Map.of("name", "</script><!--")), out);
    assertThat(out.toString())
        .contains(
            "<title>&lt;/title&gt;</title>", "\"\\u003c/script>\\u003c!--\"", "default-src 'none'")
        .contains("Licensed to the Apache Software Foundation")
        .doesNotContain("<!--", "<script src", "stylesheet");
  }
}
