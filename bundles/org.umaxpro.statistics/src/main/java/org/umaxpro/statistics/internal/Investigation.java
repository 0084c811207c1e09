package org.umaxpro.statistics.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.Answer;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.analysis.FailureSummary;
import org.umaxpro.api.analysis.RefinedPercentile;
import org.umaxpro.api.analysis.ResponseSummary;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.analysis.SurrogateFitter;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.statistics.internal.answer.Answers;
import org.umaxpro.statistics.internal.answer.Recommended;
import org.umaxpro.statistics.internal.direct.FailureCount;
import org.umaxpro.statistics.internal.direct.Successes;
import org.umaxpro.statistics.internal.estimate.Description;
import org.umaxpro.statistics.internal.estimate.Interval;
import org.umaxpro.statistics.internal.free.FreeModel;
import org.umaxpro.statistics.internal.predicted.SurrogateEstimates;

/** One analysis: it gathers the estimates from every source, and lets {@link Answers} choose. */
final class Investigation {
  /** A surrogate that nobody asked for must not take long. */
  private static final int MOST_UNASKED = 10;

  private final InputModel inputs;
  private final Analysis analysis;
  private final Monitor monitor;
  private final Successes all;
  private final Evidence complete;
  private final List<String> notes;
  private final Optional<FreeModel> free;
  private final Optional<SurrogateEstimates> surrogates;

  Investigation(
      InputModel inputs,
      Runs runs,
      Analysis analysis,
      @Nullable SurrogateFitter fitter,
      Monitor monitor) {
    this.inputs = inputs;
    this.analysis = analysis;
    this.monitor = monitor;
    complete = Evidence.of(runs, analysis);
    all = complete.all();
    notes = new ArrayList<>(complete.knowing(analysis).direct().notes());
    free = analysis.freeModel().flatMap(unused -> freeModel());
    surrogates = analysis.usesSurrogate() || needsSurrogates(runs) ? fit(fitter) : Optional.empty();
  }

  /** Runs that cannot be counted would otherwise say nothing about the responses. */
  private boolean needsSurrogates(Runs runs) {
    boolean uncounted =
        analysis.unrepresentativeRuns().isPresent()
            || complete.design().runs().size() < runs.size();
    return uncounted
        && !analysis.hasUncoveredInputs()
        && free.isEmpty()
        && runs.responseNames().size() <= MOST_UNASKED;
  }

  Summary summary() {
    List<Map<String, Double>> ranks = complete.direct().rankCorrelations(monitor);
    int steps = ranks.size() + analysis.failures().size();
    Map<String, ResponseSummary> responses = new LinkedHashMap<>();
    for (String name : all.runs().responseNames()) {
      monitor.checkCancelled();
      responses.put(name, response(name, responses.size(), ranks.get(responses.size())));
      monitor.progress("Estimating", responses.size(), steps);
    }
    Map<String, FailureSummary> failures = new LinkedHashMap<>();
    for (FailureCondition condition : analysis.failures()) {
      monitor.checkCancelled();
      failures.put(condition.name(), failure(condition));
      monitor.progress("Estimating", (long) responses.size() + failures.size(), steps);
    }
    return new Findings(
        Collections.unmodifiableMap(responses),
        Collections.unmodifiableMap(failures),
        analysis.reliability(),
        List.copyOf(notes));
  }

  private ResponseSummary response(String name, int index, Map<String, Double> ranks) {
    Stream<Double> refined =
        analysis.reliability().stream()
            .flatMap(found -> found.percentiles().stream())
            .filter(percentile -> percentile.response().equals(name))
            .map(RefinedPercentile::percent);
    List<Double> percents =
        Stream.concat(analysis.percentiles().stream(), refined).distinct().toList();
    Evidence evidence = complete.knowing(analysis, index);
    Description<Interval> counted = evidence.direct().describe(index, percents);
    Optional<Description<Interval>> model = free.flatMap(m -> m.describe(index, percents));
    Optional<Description<Interval>> truth = model.filter(found -> found.mean().reliable());
    Optional<SurrogateEstimates.Response> predicted =
        surrogates.map(
            s ->
                s.describe(
                    index,
                    evidence.sample(analysis),
                    counted,
                    truth,
                    truth.flatMap(t -> free).map(m -> m.sobol(index))));
    return new ResponseFindings(
        evidence
            .answers()
            .describe(name, counted, predicted.map(SurrogateEstimates.Response::cautious), model)
            .map(Answer.class::cast),
        counted.map(Estimate.class::cast),
        predicted.map(ResponseSummary.Predicted.class::cast),
        evidence.equals(complete) ? ranks : evidence.direct().rankCorrelations(monitor).get(index));
  }

  private FailureSummary failure(FailureCondition condition) {
    Optional<FailureReliability> method =
        analysis.reliability().flatMap(found -> found.failure(condition.name()));
    // A method that made more calls than there are runs has asked the free model already.
    boolean asked = method.filter(m -> m.verified() && m.runs() > all.runs().size()).isPresent();
    Optional<FreeModel.Failure> model =
        free.filter(m -> !asked && m.affordsConditions()).map(m -> m.estimate(condition));
    Optional<Interval> real = model.map(FreeModel.Failure::probability);
    Optional<Interval> truth = asked ? method.map(m -> Interval.of(m.probability())) : real;
    Evidence evidence =
        complete.knowing(
            analysis, condition.limitState().responses(all.runs().responseNames().size()));
    FailureCount count = evidence.direct().count(condition);
    Optional<SurrogateEstimates.Failure> predicted =
        surrogates.map(
            s -> s.estimate(condition, evidence.sample(analysis), count.probability(), truth));
    Recommended answer = evidence.answers().probability(condition, count, predicted, real);
    Map<String, Double> importance =
        Stream.of(
                method
                    .filter(m -> m.method().equals(answer.source()))
                    .map(FailureReliability::importance),
                model.map(FreeModel.Failure::importance),
                method.map(FailureReliability::importance),
                predicted.map(SurrogateEstimates.Failure::importance))
            .flatMap(Optional::stream)
            .filter(parts -> !parts.isEmpty())
            .findFirst()
            .orElse(Map.of());
    if (count.unknown() > 0 || free.isPresent()) {
      warn((x, y) -> Misuse.thrown(condition, x, y));
    }
    Optional<String> misuse =
        condition.limitState().isGraded()
            ? Optional.empty()
            : warn((x, y) -> Misuse.oddValue(condition, x, y));
    return new FailureFindings(
        condition,
        misuse.map(why -> answer.unsupported(Interval.of(0, 0, 1, ""), why)).orElse(answer),
        importance,
        count,
        predicted.map(found -> found.probability().withBeta()),
        method);
  }

  /** Warns of the first fault that the runs show, or else a free model at the median inputs. */
  private Optional<String> warn(BiFunction<double[], double[], Optional<String>> fault) {
    double[] median = inputs.fromStandardNormal(new double[inputs.variables().size()]);
    Optional<String> found =
        IntStream.range(0, all.size())
            .mapToObj(i -> fault.apply(all.inputs(i), all.responses(i)))
            .flatMap(Optional::stream)
            .findFirst()
            .or(() -> free.flatMap(model -> fault.apply(median, model.at(median))));
    found.ifPresent(monitor::warning);
    found.ifPresent(notes::add);
    return found;
  }

  private Optional<FreeModel> freeModel() {
    var model = new FreeModel(inputs, all.runs().responseNames().size(), analysis, monitor);
    Optional<String> obstacle = model.obstacle(all);
    obstacle.ifPresent(
        why -> notes.add("The estimates are not checked against the model: " + why + "."));
    if (obstacle.isEmpty() && !model.affordsConditions() && analysis.reliability().isEmpty()) {
      notes.add(
          "The failure probabilities are not checked against the model: with so many conditions, variables and responses, that takes a reliability method.");
    }
    return obstacle.isEmpty() ? Optional.of(model) : Optional.empty();
  }

  /** Paid-for runs keep their direct estimates, whatever stands in the way of a surrogate. */
  private Optional<SurrogateEstimates> fit(@Nullable SurrogateFitter fitter) {
    if (all.runs().responseNames().isEmpty()) {
      return Optional.empty();
    }
    String obstacle = "the bundle org.umaxpro.surrogate is not installed";
    if (fitter != null) {

      boolean secondary =
          free.isPresent() || (analysis.reliability().isPresent() && !analysis.usesSurrogate());
      try {
        return Optional.of(
            new SurrogateEstimates(fitter, inputs, all.runs(), analysis, secondary, monitor));
      } catch (InvalidInputException e) {
        obstacle = e.getMessage();
      }
    }
    if (analysis.usesSurrogate() || analysis.unrepresentativeRuns().isPresent()) {
      notes.add("There is no surrogate: " + obstacle + ".");
    }
    return Optional.empty();
  }
}
