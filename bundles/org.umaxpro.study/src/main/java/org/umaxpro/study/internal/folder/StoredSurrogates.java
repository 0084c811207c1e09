package org.umaxpro.study.internal.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.umaxpro.api.Location;
import org.umaxpro.api.Setting;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.api.analysis.SurrogateFitter;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.file.DurableFiles;
import org.umaxpro.internal.json.Json;
import org.umaxpro.internal.tree.Tree;

/** The file {@code surrogate.json}. */
public final class StoredSurrogates {

  private StoredSurrogates() {}

  public static void write(Layout layout, Map<String, Surrogate> surrogates) throws IOException {
    if (!surrogates.isEmpty()) {
      Map<String, Object> states = new LinkedHashMap<>();
      surrogates.forEach((response, surrogate) -> states.put(response, surrogate.state()));
      String text = Json.compact(Tree.of("format", Manifest.FORMAT, "responses", states));
      DurableFiles.writeText(layout.surrogate(), out -> out.append(text).append('\n'));
    }
  }

  public static Map<String, Surrogate> read(
      Layout layout, InputModel inputs, SurrogateFitter fitter) throws IOException {
    Path file = layout.surrogate();
    if (!Files.exists(file)) {
      throw layout.error(
          "this folder has no surrogate. Set 'surrogate: true' under 'analysis' and run the study"
              + " again, which reuses its runs");
    }
    Setting root = Setting.of(DerivedFiles.read(file)).at(Location.of(file));
    Map<String, Surrogate> surrogates = new LinkedHashMap<>();
    root.get("responses")
        .asMap()
        .forEach(
            (response, state) ->
                surrogates.put(response, state.blame(() -> fitter.restore(inputs, state))));
    return Collections.unmodifiableMap(surrogates);
  }
}
