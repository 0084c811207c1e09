package org.umaxpro.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.umaxpro.input.internal.Inputs.marginal;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umaxpro.api.InvalidInputException;

class ParametersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          lognormal mu=1 sigma=0.1               | for the variable itself, or log_mean and log_std
          normal mean=1 sigma=0.1                | normal.sigma: mu and sigma are not accepted
          normal mean=1 cov=17.5                 | write 17.5% or 0.175; if you do mean it, write 1750%
          normal mean=0 cov=0.1                  | give std instead
          normal mean=1                          | add std, or cov
          normal std=1                           | 'mean' is missing
          normal mean=1 std=1 cov=1              | both std and cov
          normal mean=1 std=0                    | goes under constants
          normal mean=1 cov=-5%                  | normal.cov: the value is '-5%', but must be above 0
          normal mean=1 stdev=1                  | Did you mean 'std'?
          normal mean=1e11 std=1e-9              | too much or too little
          uniform mean=1e11 std=1e-9             | too much or too little
          lognormal log_mean=2000 log_std=1      | too much or too little
          lognormal mean=-1 std=1                | must be above 0 for the lognormal distribution
          weibull mean=1 std=1 location=2        | above the location of 2
          weibull mean=1 shape=2                 | mean cannot be combined with shape
          weibull                                | give mean with std or cov, or shape and scale
          uniform min=2 max=1                    | must be above the min of 2
          log-uniform min=0 max=1                | must be above 0
          triangular min=0 mode=2 max=1          | must be from 0 to 1
          beta mean=5 std=1                      | between the bounds 0 and 1
          beta mean=0.5 std=0.6                  | the std must be from
          frechet mean=1 cov=5000%               | the std must be from
          exponential mean=10 std=2              | location: 8
          integer min=1.5 max=3                  | expected a whole number
          integer min=3 max=1                    | from 3 to
          integer min=0 max=1e9                  | the limit is 100000
          levels values=1/2/1.0                  | '1.0' is listed twice
          levels values=1/steel                  | expected a number
          categorical values=a//b                | cannot name a category
          normal mean=0 std=1 cut=2:1            | min must be below its max
          lognormal mean=1 std=1 cut=-2:-1       | holds no probability
          normal mean=0 std=1 cut=100:200        | holds no probability
          integer min=1 max=5 cut=2:3            | only a continuous distribution
          """)
  void refusesWithARemedy(String line, String message) {
    assertThatThrownBy(() -> marginal(line))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsACovAsAShareOfTheMeansSize() {
    assertThat(marginal("normal mean=-200 cov=17.5%").std()).isEqualTo(35);
    assertThat(marginal("lognormal mean=2 cov=350%").std()).isEqualTo(7);
    assertThat(marginal("lognormal mean=2 cov=3").std()).isEqualTo(6);
  }

  @Test
  void truncationShowsInTheParametersThatStoredRunsAreMatchedOn() {
    assertThat(marginal("uniform min=0 max=10 cut=-5:6").parameters())
        .containsExactly(
            Map.entry("min", 0.0), Map.entry("max", 10.0), Map.entry("truncate_max", 6.0));
  }

  @Test
  void categoriesDifferByNameAndOrder() {
    assertThat(
            Stream.of("a/b", "b/a", "a/c")
                .map(v -> marginal("categorical values=" + v).parameters()))
        .doesNotHaveDuplicates();
  }
}
