package org.umaxpro.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class BrokenProviderTest {
  private record Fake(Supplier<String> name) implements Provider {
    @Override
    public String id() {
      return name.get();
    }

    @Override
    public String description() {
      return "a fake";
    }
  }

  private final Provider sound = new Fake(() -> "lhs");
  private final Provider broken =
      new Fake(
          () -> {
            throw new IllegalStateException("no licence");
          });

  @Test
  void doesNotHideTheOthers() {
    assertThat(Provider.select("sampler", "lhs", List.of(broken, new Fake(() -> null), sound)))
        .isSameAs(sound);
  }

  @Test
  void isNamedWhenTheWantedIdIsMissing() {
    assertThatThrownBy(() -> Provider.select("sampler", "licensed", List.of(broken, sound)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("Installed: lhs", "Fake is broken", "no licence");
  }
}
