package org.umaxpro.compare.internal.accuracy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.api.analysis.SurrogateFitter;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.model.InProcessModel;
import org.umaxpro.api.model.InputPoint;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SearchMethod;
import org.umaxpro.api.study.ResultFolder;
import org.umaxpro.api.study.Study;
import org.umaxpro.compare.internal.common.Documents;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;

/** Finds the function to compare on: a cheap model itself, or the surrogate of stored runs. */
public final class Problems {
  private static final double LEAST_Q2 = 0.95;

  private Problems() {}

  /** Takes a study's own model, and refuses one whose runs cost anything. */
  public static Problem of(Study study) {
    if (!(study.model().orElse(null) instanceof InProcessModel model && model.isCheap())) {
      throw new InvalidInputException(
          "the study has no model that is cheap enough for thousands of runs; run the study once,"
              + " and compare on the surrogate in its result folder");
    }
    List<Variable> variables = study.inputs().variables();
    List<String> responses = model.responses();
    return new Problem(
        study.name(),
        study.inputs(),
        responses,
        physical -> {
          Map<String, Double> answer = model.evaluate(InputPoint.of(variables, physical));
          double[] values = new double[responses.size()];
          Arrays.setAll(
              values, r -> Objects.requireNonNullElse(answer.get(responses.get(r)), Double.NaN));
          return values;
        },
        (long) variables.size() + responses.size(),
        study.analysis(),
        study.request().size(),
        study.request().placement().orElse(Placement.RANDOM),
        study.request().search(),
        Tree.of("kind", "model"),
        List.of());
  }

  /** Takes the surrogates of a folder's runs. */
  public static Problem of(ResultFolder folder, SurrogateFitter fitter, Monitor monitor)
      throws IOException {
    Map<String, Object> status = folder.status();
    InputModel inputs = folder.inputs();
    Analysis analysis = folder.analysis();
    Runs runs = folder.runs();
    int ok = runs.count(Runs.Status.OK);
    List<String> responses = runs.responseNames();
    Map<String, Surrogate> stored = stored(folder);
    List<Surrogate> surrogates = new ArrayList<>();
    Map<String, Object> q2 = new LinkedHashMap<>();
    List<String> cautions = new ArrayList<>();
    cautions.add(
        "The model was not run. All figures, the true values too, are those of the surrogate of "
            + Figures.count(ok, "stored run")
            + ".");
    if (ok < runs.size()) {
      cautions.add(
          (runs.size() - ok)
              + " of the study's runs failed or are missing; the surrogate fills their place as if"
              + " the model worked there.");
    }
    for (int r = 0; r < responses.size(); r++) {
      Surrogate surrogate = stored.get(responses.get(r));
      if (surrogate == null || surrogate.observed().length != ok) {
        surrogate = fit(fitter, inputs, runs, r, analysis.seed(), monitor);
      }
      surrogates.add(surrogate);
      q2.put(responses.get(r), surrogate.q2());
      if (surrogate.q2() < LEAST_Q2) {
        cautions.add(
            "The surrogate of "
                + responses.get(r)
                + " is poor (leave-one-out Q2 "
                + Figures.of(surrogate.q2(), 3)
                + "), so samplers may rank otherwise on the model.");
      }
    }
    return new Problem(
        Tree.text(status, "name"),
        inputs,
        responses,
        physical -> surrogates.stream().mapToDouble(each -> each.mean(physical)).toArray(),
        inputs.variables().size() + responses.size() * (4L + ok / 2),
        analysis,
        (int) Tree.number(status, "sampling", "n"),
        stored(status, "placement", Placement.values()).orElse(Placement.RANDOM),
        stored(status, "search", SearchMethod.values()),
        Tree.of("kind", "surrogate", "runs", ok, "q2", q2),
        List.copyOf(cautions));
  }

  private static <E extends Enum<E>> Optional<E> stored(
      Map<String, Object> status, String key, E[] choices) {
    String word = Tree.text(status, "sampling", key);
    return Arrays.stream(choices).filter(choice -> Documents.word(choice).equals(word)).findFirst();
  }

  private static Map<String, Surrogate> stored(ResultFolder folder) throws IOException {
    try {
      return folder.surrogates();
    } catch (InvalidInputException none) {
      return Map.of();
    }
  }

  private static Surrogate fit(
      SurrogateFitter fitter,
      InputModel inputs,
      Runs runs,
      int response,
      long seed,
      Monitor monitor) {
    int[] ok =
        IntStream.range(0, runs.size()).filter(i -> runs.status(i) == Runs.Status.OK).toArray();
    try {
      return fitter.fit(
          inputs,
          Arrays.stream(ok).mapToObj(runs::inputs).toArray(double[][]::new),
          Arrays.stream(ok).mapToDouble(i -> runs.response(i, response)).toArray(),
          seed,
          monitor);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          "samplers are compared on a surrogate of the stored runs, but " + e.getMessage());
    }
  }
}
