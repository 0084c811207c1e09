package org.umaxpro.model.umbridge.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.run.Excerpts;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;

/** The sizes of the vectors that a server's model takes and returns. */
record Sizes(List<Integer> inputs, List<Integer> outputs) {
  /**
   * Asks a server, having checked that it speaks our protocol and can evaluate the model.
   *
   * @throws InvalidInputException if it does not
   */
  static Sizes ask(Server server, String name, Map<String, Object> config) throws IOException {
    Map<String, Object> info = answer(server, "/Info", Map.of());
    double version = Tree.number(info, "protocolVersion");
    if (!(version >= 1 && version < 2)) {
      throw new InvalidInputException(
          server.url()
              + " is no server for UM-Bridge 1.0: its /Info gives the protocol version "
              + (Double.isNaN(version) ? "nowhere" : Figures.of(version)));
    }
    List<String> models =
        Tree.list(info, "models").stream().map(m -> Excerpts.start(String.valueOf(m))).toList();
    if (!models.contains(name)) {
      throw new InvalidInputException(
          "the server has no model "
              + Spelling.quote(name)
              + "; set 'name' to one of: "
              + String.join(", ", models));
    }
    if (!Boolean.TRUE.equals(
        Tree.at(answer(server, "/ModelInfo", Tree.of("name", name)), "support", "Evaluate"))) {
      throw new InvalidInputException(
          "the server's model " + Spelling.quote(name) + " does not support Evaluate");
    }
    Map<String, Object> request = Tree.of("name", name, "config", config);
    return new Sizes(
        sizes(answer(server, "/InputSizes", request), "inputSizes"),
        sizes(answer(server, "/OutputSizes", request), "outputSizes"));
  }

  private static Map<String, Object> answer(
      Server server, String endpoint, Map<String, Object> request) throws IOException {
    try {
      return server.ask(endpoint, request, Server.SHORT_QUESTION);
    } catch (RunFailedException e) {
      throw new InvalidInputException(
          "no usable answer from "
              + server.url()
              + endpoint
              + ": "
              + e.reason()
              + "; check url, name and config");
    }
  }

  private static List<Integer> sizes(Map<String, Object> reply, String key) {
    List<Integer> sizes = new ArrayList<>();
    for (Object size : Tree.list(reply, key)) {
      if (!(size instanceof Number number)
          || number.intValue() < 0
          || number.intValue() != number.doubleValue()) {
        throw new InvalidInputException("the server's " + key + " are not a list of sizes");
      }
      sizes.add(number.intValue());
    }
    return List.copyOf(sizes);
  }
}
