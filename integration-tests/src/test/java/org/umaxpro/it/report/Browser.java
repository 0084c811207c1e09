package org.umaxpro.it.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umaxpro.internal.json.Json;
import org.umaxpro.it.Command;
import org.umaxpro.it.Programs;

/** Opens a page in headless Chromium, and says what it looks like once its charts are drawn. */
final class Browser {
  private static final String FLAGS =
      "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
          + " --disable-component-update --disable-sync --virtual-time-budget=20000 --dump-dom";

  /** Goes before the page's own scripts, and replaces the page with its findings. */
  private static final String PROBE =
      """
      <script>
      const errors = [];
      addEventListener("error", (event) => errors.push(event.message));
      addEventListener("securitypolicyviolation", (event) => errors.push(event.blockedURI));
      console.error = console.warn = (...words) => errors.push(words.join(" "));
      addEventListener("load", () => setTimeout(() => {
        const all = (selector) => [...document.querySelectorAll(selector)];
        const drawnAtFirst = all(".chart[data-drawn]").length;
        dispatchEvent(new Event("beforeprint"));
        const isDrawn = (chart) => chart.querySelector("svg path, canvas") !== null;
        const collide = (a, b) => a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
        const marks = all("svg text").filter((label) => /\\d%$/.test(label.textContent)).map((label) => label.getBoundingClientRect());
        const found = {
          hidden: marks.filter((a, i) => marks.slice(i + 1).some((b) => collide(a, b))).length,
          errors, drawnAtFirst,
          title: document.title,
          text: document.body.innerText,
          answer: document.querySelector("section").innerText,
          drawn: all(".chart").filter(isDrawn).map((chart) => chart.dataset.kind),
          blank: all(".chart").filter((chart) => !isDrawn(chart)).length,
          labels: all("svg text").map((label) => label.textContent),
          broken: all("svg").filter((svg) => svg.outerHTML.includes("NaN")).length,
          foreign: all("main script, main img, main b").length,
          overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
        };
        document.documentElement.textContent = "FOUND" + encodeURIComponent(JSON.stringify(found)) + "END";
      }, 5000));
      </script>
      """;

  private Browser() {}

  static Object open(Path page, int width, Path scratch) throws IOException, Json.SyntaxException {
    Path chromium = Programs.require("chromium");
    Path probed = scratch.resolve("probed.html");
    Files.writeString(probed, Files.readString(page).replace("<body>\n", "<body>\n" + PROBE));
    List<Object> arguments = new ArrayList<>(List.of(FLAGS.split(" ", -1)));
    arguments.add("--user-data-dir=" + Files.createTempDirectory(scratch, "profile"));
    arguments.add("--window-size=" + width + ",900");
    if (System.getProperty("user.name").equals("root")) {
      arguments.add("--no-sandbox"); // Chromium refuses to start as root with it.
    }
    arguments.add(probed.toUri());
    String dom =
        Command.of(scratch, chromium.toString()).run(arguments.toArray()).expectSuccess().out();
    Matcher found = Pattern.compile("<html[^>]*>FOUND(.*)END").matcher(dom);
    assertThat(found.find()).as("the page finished loading").isTrue();
    return Json.parse(URLDecoder.decode(found.group(1), UTF_8));
  }
}
