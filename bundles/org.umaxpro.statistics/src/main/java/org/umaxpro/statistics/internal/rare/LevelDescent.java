package org.umaxpro.statistics.internal.rare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.umaxpro.internal.vector.Vectors;

/**
 * Sequential Monte Carlo through falling levels of the prediction, as in subset simulation: the
 * lowest particles of each level start Markov chains that stay below it. It reaches regions of any
 * shape in any dimension, but follows the slope, and may lose one region among several.
 */
final class LevelDescent {
  private static final int CHAIN_LENGTH = 8;

  /** No engineering question lies below this probability. */
  private static final double DEEPEST = 1e-16;

  /** The share of accepted moves at which a chain in one dimension mixes fastest. */
  private static final double BEST_ACCEPTANCE = 0.44;

  private final Space space;
  private final int chains;
  private List<Draw> particles;
  private double probability = 1;
  private double step = 0.6;

  LevelDescent(Space space, int size) {
    this.space = space;
    chains = size / CHAIN_LENGTH;
    particles = sorted(space.evaluate(size, i -> space.normal()));
  }

  /** Descends until many particles fail, or no lower level is found. Returns the lowest. */
  List<Draw> toFailure() {
    double previous = Double.POSITIVE_INFINITY;
    while (level() >= 0 && level() < previous && probability > DEEPEST) {
      previous = level();
      descend();
    }
    return particles;
  }

  /** Descends until many particles lie below a quantile, and returns a rough value of it. */
  double toQuantile(double wanted) {
    while (probability / CHAIN_LENGTH > wanted) {
      descend();
    }
    int rank = (int) (wanted / probability * particles.size());
    return particles.get(Math.min(rank, particles.size() - 1)).margin().value();
  }

  /** Returns the particles of the present level, the lowest first. */
  List<Draw> particles() {
    return particles;
  }

  private double level() {
    return particles.get(chains - 1).margin().value();
  }

  private void descend() {
    double level = level();
    List<Draw> heads = particles.subList(0, chains);
    List<Draw> next = new ArrayList<>();
    for (int move = 0; move < CHAIN_LENGTH; move++) {
      heads = moved(heads, level);
      next.addAll(heads);
    }
    particles = sorted(next);
    probability /= CHAIN_LENGTH;
  }

  /** The proposal keeps the normal density, so only the level can refuse it. */
  private List<Draw> moved(List<Draw> heads, double level) {
    double kept = Math.sqrt(1 - step * step);
    List<Draw> tried =
        space.evaluate(chains, i -> Vectors.combine(kept, heads.get(i).u(), step, space.normal()));
    double accepted = 0;
    for (int i = 0; i < chains; i++) {
      if (tried.get(i).margin().value() <= level) {
        accepted++;
      } else {
        tried.set(i, heads.get(i));
      }
    }
    step = Math.min(1, step * (1 + accepted / chains - BEST_ACCEPTANCE));
    return tried;
  }

  private static List<Draw> sorted(List<Draw> draws) {
    draws.sort(Comparator.comparingDouble(draw -> draw.margin().value()));
    return draws;
  }
}
