package org.umaxpro.benchmarks.paper;

import java.util.Base64;
import org.umaxpro.internal.text.Figures;

/**
 * The few shapes that the figures need. The product's charts need a browser to draw them, but a
 * figure in the docs must be a small file that any viewer shows. All text is the program's own.
 */
final class Svg {
  static final String INK = "#1c2530";
  static final String RULE = "#e6eaee";

  private final StringBuilder body = new StringBuilder();

  void text(double x, double y, String anchor, String text) {
    add(
        "<text x='"
            + number(x)
            + "' y='"
            + number(y)
            + "' text-anchor='"
            + anchor
            + "'>"
            + text
            + "</text>");
  }

  void uprightText(double x, double y, String text) {
    add("<g transform='translate(" + number(x) + " " + number(y) + ") rotate(-90)'>");
    text(0, 0, "middle", text);
    add("</g>");
  }

  /** Draws path data, as {@link #step} writes it. */
  void path(String data, String colour, double width) {
    add(
        "<path d='"
            + data
            + "' fill='none' stroke='"
            + colour
            + "' stroke-width='"
            + width
            + "'/>");
  }

  /** Returns a move (M) or a line (L) to a point. */
  static String step(char command, double x, double y) {
    return command + number(x) + " " + number(y);
  }

  /** Places a square PNG image, and keeps its pixels sharp. */
  void image(int x, int y, int side, byte[] png) {
    add(
        """
        <image x='%s' y='%s' width='%s' height='%s' style='image-rendering:pixelated' href='data:image/png;base64,%s'/>"""
            .formatted(x, y, side, side, Base64.getEncoder().encodeToString(png)));
  }

  String finish(int width, int height) {
    return """
        <svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %s %s' width='%s' fill='%s' font-family='sans-serif' font-size='12'>
        <rect width='100%%' height='100%%' fill='#fff'/>
        %s</svg>
        """
        .formatted(width, height, width, INK, body);
  }

  private static String number(double pixels) {
    return Figures.of(pixels, 4);
  }

  private void add(String element) {
    body.append(element).append('\n');
  }
}
