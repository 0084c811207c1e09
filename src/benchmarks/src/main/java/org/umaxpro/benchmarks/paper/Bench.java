package org.umaxpro.benchmarks.paper;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.umaxpro.api.Provider;
import org.umaxpro.api.compare.ComparisonRequest;
import org.umaxpro.api.compare.Comparisons;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SampleOption;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.sampling.SamplerInfo;
import org.umaxpro.api.sampling.SearchMethod;
import org.umaxpro.api.study.Studies;
import org.umaxpro.api.study.Study;
import org.umaxpro.internal.service.Services;

/** The product's services, the paper's samplers and the output folder. */
final class Bench {
  static final String UMAXPRO = "umaxpro";
  static final String MAXPRO = "maxpro";
  static final String HALTON = "halton";
  static final String LHS = "lhs";
  static final String SRS = "srs";

  /** Not in the paper, but the rival that a reader would ask about. */
  static final String SOBOL = "sobol";

  static final List<String> SAMPLERS = List.of(SRS, LHS, HALTON, SOBOL, MAXPRO, UMAXPRO);
  static final List<Integer> DIMENSIONS = List.of(2, 3, 4, 5);
  private static final long SEED = 1;

  final Budget budget;
  final Path examples;
  final Path folder;
  final Comparisons comparisons = Services.required(Comparisons.class);
  final Studies studies = Services.required(Studies.class);
  private final List<Sampler> samplers =
      Services.all(Sampler.class).stream().<Sampler>map(RememberingSampler::new).toList();

  Bench(Budget budget, Path examples, Path folder) {
    this.budget = budget;
    this.examples = examples;
    this.folder = folder;
  }

  Sampler sampler(String id) {
    return Provider.select("sampler", id, samplers);
  }

  /**
   * Asks for the designs that a {@link #comparison} draws too: annealed and at midpoints, as the
   * paper's are.
   */
  SampleRequest request(String sampler, int n, int d) {
    SamplerInfo info = sampler(sampler).info();
    SampleRequest request = SampleRequest.of(n, d).withSeed(SEED);
    request = info.isLatin() ? request.withPlacement(Placement.MIDPOINT) : request;
    return info.supports(SampleOption.EFFORT)
        ? request.withEffort(Effort.QUICK).withSearch(SearchMethod.ANNEALING)
        : request;
  }

  ComparisonRequest comparison() {
    return ComparisonRequest.defaults()
        .withSamplers(SAMPLERS.stream().map(this::sampler).toList())
        .withSizes(budget.sizes())
        .withRepeats(budget.designs())
        .withTruthRuns(budget.truthRuns())
        .withPlacement(Placement.MIDPOINT)
        .withSearch(SearchMethod.ANNEALING)
        .withPercentiles(List.of())
        .withSeed(SEED);
  }

  /** Repeats a comparison for some samplers, with fewer designs that are annealed far longer. */
  ComparisonRequest atStandardEffort(ComparisonRequest request, String... ids) {
    return request
        .withSamplers(Stream.of(ids).map(this::sampler).toList())
        .withEffort(Effort.STANDARD)
        .withRepeats(budget.standardDesigns());
  }

  /** Saves a study file beside the figures, so that {@code umaxpro compare} can be tried on it. */
  Study study(String name, String text) throws IOException {
    return studies.read(write(name + ".yaml", text));
  }

  /** Writes a figure with a row of panels for each set of curves, and its data. */
  void plot(String name, Curves... rows) throws IOException {
    write(name + ".svg", LineFigure.of(List.of(rows)));
    write(name + ".csv", Curves.csv(List.of(rows)));
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
