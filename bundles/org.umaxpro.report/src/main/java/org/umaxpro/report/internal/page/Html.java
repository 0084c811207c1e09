package org.umaxpro.report.internal.page;

import java.util.Collection;
import java.util.List;

/** Markup. A string can enter it only as text, so no name can become a tag. Immutable. */
public final class Html {
  /** No markup at all. */
  public static final Html NONE = new Html("");

  /** An attribute of the element whose content it is passed among. */
  public record Attribute(String name, String value) {}

  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  /**
   * Returns an element.
   *
   * @param selector its name and classes, as in {@code td.number}
   * @param content attributes, markup, lists of these, and anything else as text
   */
  public static Html tag(String selector, Object... content) {
    int dot = selector.indexOf('.');
    String name = dot < 0 ? selector : selector.substring(0, dot);
    var start = new StringBuilder("<").append(name);
    if (dot >= 0) {
      append(new Attribute("class", selector.substring(dot + 1).replace('.', ' ')), start, start);
    }
    var body = new StringBuilder();
    append(List.of(content), start, body);
    return new Html(start + ">" + body + "</" + name + ">");
  }

  /** Returns an element, unless it would be empty. */
  public static Html ifAny(String selector, Object... content) {
    Html inner = join(content);
    return inner.isEmpty() ? NONE : tag(selector, inner);
  }

  /** Returns markup and text in a row, with no element around them. */
  public static Html join(Object... content) {
    var body = new StringBuilder();
    append(List.of(content), new StringBuilder(), body);
    return new Html(body.toString());
  }

  /** Returns an attribute. */
  public static Attribute attribute(String name, String value) {
    return new Attribute(name, value);
  }

  /** Returns a table that scrolls sideways on a narrow screen. */
  public static Html table(Html head, List<Html> rows) {
    return tag("div.scroll", tag("table", tag("thead", head), tag("tbody", rows)));
  }

  /** Returns whether this shows nothing. */
  public boolean isEmpty() {
    return markup.isEmpty();
  }

  @Override
  public String toString() {
    return markup;
  }

  private static void append(Object item, StringBuilder start, StringBuilder body) {
    if (item instanceof Html html) {
      body.append(html.markup);
    } else if (item instanceof Attribute attribute) {
      start.append(' ').append(attribute.name()).append("=\"");
      escape(attribute.value(), start);
      start.append('"');
    } else if (item instanceof Collection<?> items) {
      items.forEach(each -> append(each, start, body));
    } else {
      escape(item.toString(), body);
    }
  }

  private static void escape(String text, StringBuilder out) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '&' -> out.append("&amp;");
        case '"' -> out.append("&quot;");
        // A solver's message may hold control characters, which HTML forbids.
        default -> out.append(Character.isISOControl(c) && c != '\n' && c != '\t' ? ' ' : c);
      }
    }
  }
}
