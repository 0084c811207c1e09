package org.umaxpro.model.umbridge.internal;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.json.Json;
import org.umaxpro.internal.run.Excerpts;
import org.umaxpro.internal.run.Pauses;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;

/**
 * A UM-Bridge server. It tells a request that has no answer from a server that has none at all.
 *
 * @param url with no slash at its end
 * @param retries how often to repeat a request that got no reply, or was told to come back
 */
record Server(String url, int retries) {
  static final Sender SHORT_QUESTION = timing(Duration.ofMinutes(1), System::nanoTime);

  private static final Duration FIRST_PAUSE = Duration.ofMillis(500);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);
  private static final Set<Integer> COME_BACK = Set.of(429, 502, 503, 504);

  /** The Python server prints numbers with str(), whose nan and inf are not JSON. */
  private static final Pattern BARE = Pattern.compile("(?<=[\\[, ])(?:-?(nan)|(-?)inf)(?=[\\], ])");

  /** With NumPy 2, str() also wraps each of its numbers. */
  private static final Pattern NUMPY =
      Pattern.compile("np\\.(?:float|int)\\d\\d\\(([^()]{1,40})\\)");

  /** Makes one exchange, and decides how long to wait for it. */
  @FunctionalInterface
  interface Sender {
    Http.Reply send(URI uri, String json) throws IOException, TimeoutException;
  }

  /** Returns a sender that gives each request a fixed time. */
  static Sender timing(Duration timeout, LongSupplier clock) {
    return (uri, json) -> {
      long start = clock.getAsLong();
      try {
        return Http.exchange(uri, json, () -> clock.getAsLong() - start > timeout.toNanos());
      } catch (TimeoutException e) {
        throw timedOut(timeout);
      }
    };
  }

  static TimeoutException timedOut(Duration timeout) {
    return new TimeoutException("timed out after " + Figures.of(timeout.toMillis() / 1e3) + " s");
  }

  /**
   * Returns the JSON reply to a request, which is a GET if it has no content.
   *
   * @throws RunFailedException if the server is up, but has no answer to this request
   * @throws IOException if it is down
   */
  Map<String, Object> ask(String endpoint, Map<String, Object> request, Sender sender)
      throws IOException, RunFailedException {
    String json = request.isEmpty() ? "" : Json.compact(request);
    for (int attempt = 0; ; attempt++) {
      String trouble;
      try {
        Http.Reply reply = sender.send(URI.create(url + endpoint), json);
        if (!COME_BACK.contains(reply.status())) {
          return content(reply);
        }
        trouble = "status " + reply.status() + quoted(reply.body());
      } catch (TimeoutException e) {
        throw new RunFailedException(String.valueOf(e.getMessage()));
      } catch (IOException e) {
        trouble = String.valueOf(e.getMessage());
      }
      if (attempt == retries) {
        if (!request.isEmpty() && isUp()) {
          throw new RunFailedException(
              "the server gave no answer in "
                  + Figures.count(retries + 1L, "attempt")
                  + ": "
                  + trouble);
        }
        throw new IOException(
            "the UM-Bridge server at "
                + url
                + " is down ("
                + trouble
                + "); start it, and the same command resumes");
      }
      Duration pause = FIRST_PAUSE.multipliedBy(1L << attempt);
      Pauses.pause(pause.compareTo(LONGEST_PAUSE) < 0 ? pause : LONGEST_PAUSE, Monitor.NONE);
    }
  }

  private boolean isUp() {
    try {
      return SHORT_QUESTION.send(URI.create(url + "/Info"), "").status() == 200;
    } catch (IOException | TimeoutException e) {
      return false;
    }
  }

  private static Map<String, Object> content(Http.Reply reply) throws RunFailedException {
    if (reply.isCut()) {
      throw new RunFailedException(
          "the server's reply is longer than the limit of " + (Http.LONGEST_REPLY >> 20) + " MiB");
    }
    String text = NUMPY.matcher(reply.body()).replaceAll("$1");
    Object content;
    try {
      content =
          Json.parse(
              BARE.matcher(text)
                  .replaceAll(m -> m.group(1) != null ? "NaN" : m.group(2) + "Infinity"));
    } catch (Json.SyntaxException e) {
      throw new RunFailedException(
          "the server's reply, with status " + reply.status() + ", is not JSON" + quoted(text));
    }
    if (Tree.at(content, "error", "message") != null) {
      throw new RunFailedException(
          "the server reports "
              + Excerpts.start(
                  Tree.text(content, "error", "type")
                      + ": "
                      + Tree.text(content, "error", "message")));
    }
    if (reply.status() != 200 || Tree.at(content, "error") != null) {
      throw new RunFailedException(
          "the server reports an error, with status " + reply.status() + quoted(text));
    }
    return Tree.map(content);
  }

  private static String quoted(String body) {
    return body.isBlank() ? "" : ": " + Excerpts.start(body);
  }
}
