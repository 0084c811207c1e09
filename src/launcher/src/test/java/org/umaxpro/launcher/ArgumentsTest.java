package org.umaxpro.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArgumentsTest {
  @Test
  void takesPluginsFromAnywhereBeforeADoubleHyphen() {
    Arguments arguments =
        Arguments.parse(
            List.of("--plugin=.", "run", "--plugin", "..", "--", "--plugin", "--debug"));

    assertThat(arguments.plugins()).containsExactly(Path.of("."), Path.of(".."));
    assertThat(arguments.forCommand()).containsExactly("run", "--", "--plugin", "--debug");
    assertThat(arguments.debug()).isFalse();
  }

  @Test
  void refusesAPluginWithNoName() {
    assertThatThrownBy(() -> Arguments.parse(List.of("list", "--plugin")))
        .hasMessage("--plugin needs a jar, or a folder of jars");
  }
}
