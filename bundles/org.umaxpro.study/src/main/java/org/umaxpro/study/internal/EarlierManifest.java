package org.umaxpro.study.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.study.internal.definition.Definition;
import org.umaxpro.study.internal.folder.Identity;
import org.umaxpro.study.internal.folder.Layout;
import org.umaxpro.study.internal.folder.Manifest;
import org.umaxpro.study.internal.folder.Outputs;

/**
 * Release 1.0 stored one digest of the whole model, which does not tell what was run from what was
 * read.
 */
final class EarlierManifest {
  private static final String RESPONSES = "responses";

  private EarlierManifest() {}

  /**
   * Fills in what that release did not store, from a model that has its digest: the study's own, or
   * that of the folder's copy. Any other manifest is returned as it is.
   */
  static Manifest completed(Layout layout, Manifest stored, Definition study) throws IOException {
    if (!Identity.predatesParts(stored.identity())) {
      return stored;
    }
    ModelDefinition present = study.model().orElseThrow();
    if (Identity.isOf(stored.identity(), present)) {
      return asMadeBy(study, stored, present.readings());
    }
    Optional<Definition> copy = study.earlierVersion(layout.study());
    if (copy.isEmpty()) {
      return stored;
    }
    try {
      Optional<ModelDefinition> original =
          copy.get().model().filter(model -> Identity.isOf(stored.identity(), model));
      return original.isPresent()
          ? asMadeBy(copy.get(), stored, original.get().readings())
          : stored;
    } catch (InvalidInputException refusedToday) {
      return runsAlike(stored, study, copy.get())
          ? asMadeBy(study, stored, unchangedReadings(study, copy.get()))
          : stored;
    }
  }

  private static Manifest asMadeBy(
      Definition original, Manifest stored, Map<String, String> readings) {
    Outputs outputs = stored.outputs();
    if (outputs.readings().isEmpty()) {
      // Doubts stand until the values are read again, which those of a changed response are not.
      Map<String, String> doubts = new TreeMap<>(original.model().orElseThrow().errata());
      doubts.replaceAll(
          (name, reason) -> name + " may be wrong, as release 1.0 stored it: " + reason + ".");
      outputs =
          new Outputs(
              outputs.responses(), List.of(), List.of(new TreeMap<>(readings)), doubts, Map.of());
    }
    return stored
        .withIdentity(
            Identity.completed(stored.identity(), Identity.of(original, original.model())))
        .withOutputs(outputs);
  }

  /**
   * A response that was misread then may be refused now. Its runs serve a study that only drops or
   * mends it.
   */
  private static boolean runsAlike(Manifest stored, Definition study, Definition copy) {
    ModelDefinition model = study.model().orElseThrow();
    return model.readings().keySet().containsAll(model.responses())
        && model.fileDigests().equals(stored.identity().get("files"))
        && whatIsRun(study).equals(whatIsRun(copy));
  }

  private static Map<String, Object> whatIsRun(Definition study) {
    Map<String, Object> keys = new HashMap<>(study.modelSettings());
    keys.keySet().removeAll(Set.of(RESPONSES, "timeout"));
    return keys;
  }

  private static Map<String, String> unchangedReadings(Definition study, Definition copy) {
    Map<String, String> readings = new TreeMap<>(study.model().orElseThrow().readings());
    readings
        .keySet()
        .removeIf(
            name ->
                !Objects.equals(
                    Tree.at(study.modelSettings(), RESPONSES, name),
                    Tree.at(copy.modelSettings(), RESPONSES, name)));
    return readings;
  }
}
