package org.umaxpro.sampler.maxpro.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.SampleRequest;

class EnvironmentTest {
  private static final SampleRequest REQUEST = SampleRequest.of(5, 2);

  @Test
  void configuredDefaultsApplyUnlessTheRequestSetsItsOwn() {
    var environment = new Environment(Map.of());
    var sampler = new UMaxProSampler(environment);
    assertThat(sampler.sample(REQUEST).origin().orElseThrow().request().effort())
        .contains(Effort.STANDARD);
    assertThat(environment.threads(REQUEST)).isEqualTo(Runtime.getRuntime().availableProcessors());

    environment.configure(Map.of("effort", " Quick", "threads", 7L));
    assertThat(sampler.sample(REQUEST).origin().orElseThrow().request().effort())
        .contains(Effort.QUICK);
    assertThat(environment.threads(REQUEST)).isEqualTo(7);
    assertThat(environment.withDefaults(REQUEST.withEffort(Effort.THOROUGH)).effort())
        .contains(Effort.THOROUGH);
    assertThat(environment.threads(REQUEST.withThreads(2))).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "effort, fast, 'quick, standard or thorough'",
    "threads, -1, 1 to 1024",
    "threads, 2000, 1 to 1024",
    "threads, many, 1 to 1024"
  })
  void aBadValueIsNamedWithWhatIsAllowed(String key, String value, String allowed) {
    var sampler = new UMaxProSampler(new Environment(Map.of(key, value)));
    assertThatThrownBy(() -> sampler.sample(REQUEST))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("org.umaxpro.sampler.maxpro", key, value, allowed);
  }
}
