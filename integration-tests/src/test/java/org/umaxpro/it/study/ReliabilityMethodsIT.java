package org.umaxpro.it.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umaxpro.api.Setting;
import org.umaxpro.internal.json.Json;
import org.umaxpro.it.Umaxpro;

/** The methods as services of the installed product. */
class ReliabilityMethodsIT {
  @TempDir Path folder;

  @Test
  void listShowsEveryMethod() throws Exception {
    Setting lists =
        Setting.of(Json.parse(Umaxpro.in(folder).run("list", "--json").expectSuccess().out()));

    assertThat(lists.get("reliability_methods").asList())
        .map(method -> method.get("id").asText())
        .containsExactly("adaptive", "auto", "form", "importance", "sorm", "subset");
  }
}
