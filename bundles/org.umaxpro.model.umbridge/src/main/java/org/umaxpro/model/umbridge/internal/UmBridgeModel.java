package org.umaxpro.model.umbridge.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.Curve;
import org.umaxpro.api.model.InProcessModel;
import org.umaxpro.api.model.InputPoint;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.api.model.RunOutput;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.run.Excerpts;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;

/** A model that a server evaluates. */
final class UmBridgeModel implements InProcessModel {
  /** What to ask for, and how long an evaluation may take. */
  record Request(String name, Map<String, Object> config, Inputs inputs, Evaluations evaluations) {}

  private final Setting section;
  private final Server server;
  private final Request request;
  private final Outputs outputs;
  private final String fingerprint;
  private final Map<String, String> parts;
  private volatile @Nullable Sizes checked;

  UmBridgeModel(
      Setting section,
      Server server,
      Request request,
      Outputs outputs,
      String fingerprint,
      Map<String, String> parts) {
    this.section = section;
    this.server = server;
    this.request = request;
    this.outputs = outputs;
    this.fingerprint = fingerprint;
    this.parts = parts;
  }

  @Override
  public List<String> responses() {
    return outputs.names(false);
  }

  @Override
  public List<String> curves() {
    return outputs.names(true);
  }

  @Override
  public String description() {
    return "UM-Bridge, the model " + Spelling.quote(request.name()) + " at " + server.url();
  }

  @Override
  public Map<String, String> definitions() {
    return outputs.definitions();
  }

  @Override
  public String fingerprint() {
    return fingerprint;
  }

  @Override
  public Map<String, String> runParts() {
    return parts;
  }

  @Override
  public Map<String, String> readings() {
    Map<String, String> readings = new LinkedHashMap<>();
    outputs.taken().forEach((name, response) -> readings.put(name, response.key()));
    return readings;
  }

  @Override
  public Map<String, Double> takeFrom(Map<String, Curve> curves, Set<String> names)
      throws RunFailedException {
    Map<String, Double> numbers = new LinkedHashMap<>();
    for (var entry : outputs.taken().entrySet()) {
      String name = entry.getKey();
      Optional<Curve> curve = entry.getValue().source().map(curves::get);
      if (names.contains(name) && curve.isPresent()) {
        numbers.put(name, entry.getValue().number(curve.get(), name));
      }
    }
    return numbers;
  }

  @Override
  public boolean uses(String name) {
    return request.inputs().values().stream().anyMatch(value -> value.names().contains(name));
  }

  @Override
  public void verify(Monitor monitor) throws IOException {
    checkSizes();
  }

  @Override
  public Map<String, Double> evaluate(InputPoint point) throws RunFailedException {
    return evaluateOutput(point).responses();
  }

  @Override
  public RunOutput evaluateOutput(InputPoint point) throws RunFailedException {
    try {
      Sizes known = checked;
      Sizes sizes = known != null ? known : checkSizes();
      Map<String, Object> question =
          Tree.of(
              "name",
              request.name(),
              "input",
              request.inputs().at(point, sizes.inputs()),
              "config",
              request.config());
      return named(
          Tree.list(server.ask("/Evaluate", question, request.evaluations()), "output"), sizes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Sizes checkSizes() throws IOException {
    Sizes sizes;
    try {
      sizes = Sizes.ask(server, request.name(), request.config());
    } catch (InvalidInputException e) {
      throw section.error(String.valueOf(e.getMessage()));
    }
    Inputs inputs = request.inputs();
    if (!inputs.fit(sizes.inputs())) {
      throw section.error(
          "the server takes input vectors of sizes "
              + sizes.inputs()
              + ", but the study sends "
              + (inputs.sizes().isEmpty()
                  ? Figures.count(inputs.values().size(), "value")
                  : "sizes " + inputs.sizes())
              + "; say what to send with 'inputs', as in [[x, y], [0.3]]");
    }
    outputs.check(sizes.outputs());
    checked = sizes;
    return sizes;
  }

  private RunOutput named(List<?> vectors, Sizes sizes) throws RunFailedException {
    List<Integer> found = vectors.stream().map(vector -> Tree.list(vector).size()).toList();
    if (!found.equals(sizes.outputs())) {
      throw new RunFailedException(
          Excerpts.start(
              "the server announced output vectors of sizes "
                  + sizes.outputs()
                  + ", but returned "
                  + found));
    }
    return outputs.read(vectors.stream().<List<?>>map(vector -> Tree.list(vector)).toList());
  }
}
