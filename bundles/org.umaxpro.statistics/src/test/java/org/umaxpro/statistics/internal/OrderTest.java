package org.umaxpro.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.umaxpro.statistics.internal.estimate.Order;

class OrderTest {
  @Property(seed = "1", tries = 30)
  void sortsAsTheJdkDoes(@ForAll double[] values) {
    double[] expected = values.clone();
    Arrays.sort(expected);
    int[] order = Order.of(values);
    assertThat(order).doesNotHaveDuplicates();
    assertThat(Arrays.stream(order).mapToDouble(i -> values[i]).toArray()).isEqualTo(expected);
  }
}
