package org.umaxpro.sampler.maxpro.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.Factor;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.internal.strata.RandomStreams;
import org.umaxpro.sampler.maxpro.kernel.PlainKernel;

/** The O(n) update against the criterion computed from scratch. */
class EnergyTest {
  private static final Pace UNHURRIED = Pace.of(Monitor.NONE, Optional.empty());

  static Stream<Arguments> cases() {
    SampleRequest fresh = SampleRequest.of(19, 4).withSeed(1);
    List<Factor> mixed =
        List.of(
            Factor.continuous(),
            Factor.nominal(3),
            Factor.ordered(List.of(1.0, 2.0, 4.0, 9.0)),
            Factor.continuous());
    List<SampleRequest> requests =
        List.of(
            fresh,
            fresh.withFactors(mixed),
            fresh.withExisting(Samplers.draw("srs", 7, 4)),
            SampleRequest.of(6, 1000).withSeed(1));
    return Stream.of("maxpro", "umaxpro", "maximin", "periodic-maximin")
        .flatMap(
            id ->
                requests.stream()
                    .flatMap(
                        r -> Stream.of(Arguments.of(id, r, true), Arguments.of(id, r, false))));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void agreesWithTheDefinitionOverRandomMoves(String id, SampleRequest request, boolean stored) {
    var problem =
        new Problem(Criterion.valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_')), request);
    Definition definition = Definition.of(id, request.factors());
    UniformRandomProvider random = RandomStreams.of(7);
    Arrangement arrangement = Arrangement.random(problem, random, UNHURRIED);
    Energy energy = Energy.of(arrangement, new PlainKernel(problem.size()), stored ? 1000 : 0);
    energy.refresh(UNHURRIED);
    int fixed = problem.strata().fixed();
    int refreshes = 0;
    for (int move = 0; move < 100; move++) {
      int column = random.nextInt(problem.dimension());
      int a = random.nextInt(problem.movable());
      int b = arrangement.above(column, a, 1 + random.nextInt(problem.movable() - 1));
      double before = definition.logSum(points(arrangement), fixed);
      assertThat(energy.log(energy.sum())).isCloseTo(before, within(1e-3));

      float change = energy.change(column, a, b);
      double predicted = change / energy.sum();
      double exact = energy.exactChange(column, a, b);
      energy.swap(column, a, b, change);

      double actual = Math.expm1(definition.logSum(points(arrangement), fixed) - before);
      assertThat(predicted).isCloseTo(actual, within(1e-3 * Math.max(0.1, Math.abs(actual))));
      assertThat(exact).isCloseTo(actual, within(1e-8 + 1e-3 * Math.abs(actual)));
      if (energy.isStale()) {
        energy.refresh(UNHURRIED);
        refreshes++;
      }
    }
    assertThat(refreshes).as("most moves are checked without a refresh").isLessThan(30);
  }

  private static double[][] points(Arrangement arrangement) {
    Problem problem = arrangement.problem();
    double[][] rows = problem.strata().newRows();
    for (int v = 0; v < problem.dimension(); v++) {
      for (int i = 0; i < problem.movable(); i++) {
        rows[problem.strata().fixed() + i][v] =
            arrangement.axis(v).place(arrangement.ranks(v)[i], RandomStreams.of(0));
      }
    }
    return rows;
  }
}
