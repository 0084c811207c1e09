package org.umaxpro.sampler.maxpro.internal;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;

/** Random changes that leave the criterion as it is. */
final class Symmetry {
  private Symmetry() {}

  /**
   * Permutes and reflects the continuous columns of a fresh design. For a periodic criterion it
   * also shifts each cyclically, which makes every cell equally likely whatever the search did.
   * MaxPro and maximin get no shift: it would change their value.
   */
  static void randomise(Arrangement arrangement, UniformRandomProvider random) {
    Problem problem = arrangement.problem();
    int n = problem.size();
    int[] columns = arrangement.continuousColumns();
    int[][] sources =
        Arrays.stream(columns).mapToObj(v -> arrangement.ranks(v).clone()).toArray(int[][]::new);
    ArraySampler.shuffle(random, sources);
    for (int k = 0; k < columns.length; k++) {
      int[] ranks = sources[k];
      boolean reflected = random.nextBoolean();
      int shift = problem.criterion().isPeriodic() ? random.nextInt(n) : 0;
      for (int i = 0; i < n; i++) {
        ranks[i] = ((reflected ? n - 1 - ranks[i] : ranks[i]) + shift) % n;
      }
      arrangement.setRanks(columns[k], ranks);
    }
  }
}
