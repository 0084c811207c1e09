package org.umaxpro.study.internal.folder;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.internal.tree.Tree;

/**
 * What a folder's runs give, and how it is read from a solver's output.
 *
 * @param readings each set of {@link ModelDefinition#readings} that the folder has had, the present
 *     one last. A record names its set, so undoing a change brings the earlier values back.
 * @param doubts by response, why stored values may be wrong
 * @param units by response, the unit that tables gave it in
 */
public record Outputs(
    List<String> responses,
    List<String> curves,
    List<Map<String, String>> readings,
    Map<String, String> doubts,
    Map<String, String> units) {

  /** Describes responses that come from elsewhere. */
  public static Outputs of(List<String> responses) {
    return new Outputs(responses, List.of(), List.of(), Map.of(), Map.of());
  }

  static Outputs read(Setting manifest) {
    return new Outputs(
        texts(manifest.get("responses")),
        manifest.find("curves").map(Outputs::texts).orElse(List.of()),
        manifest.find("readings").stream()
            .flatMap(list -> list.asList().stream())
            .map(Outputs::textMap)
            .toList(),
        manifest.find("doubts").map(Outputs::textMap).orElse(Map.of()),
        manifest.find("units").map(Outputs::textMap).orElse(Map.of()));
  }

  private static List<String> texts(Setting list) {
    return list.asList().stream().map(Setting::asText).toList();
  }

  private static Map<String, String> textMap(Setting mapping) {
    Map<String, String> texts = new TreeMap<>();
    mapping.asMap().forEach((key, value) -> texts.put(key, value.asText()));
    return texts;
  }

  Map<String, Object> toMap() {
    return Tree.of(
        "responses",
        responses,
        "curves",
        curves,
        "readings",
        readings,
        "doubts",
        doubts,
        "units",
        units);
  }

  /** Returns these outputs as a model now names and reads them. */
  public Outputs readBy(ModelDefinition model) {
    Map<String, String> now = new TreeMap<>(model.readings());
    List<Map<String, String>> all = new ArrayList<>(readings);
    if (all.isEmpty() || !all.get(present()).equals(now)) {
      all.add(now);
    }
    return new Outputs(model.responses(), model.curves(), all, doubts, units);
  }

  public Outputs withDoubts(Map<String, String> reasons) {
    return new Outputs(responses, curves, readings, reasons, units);
  }

  public Outputs withUnits(Map<String, String> stated) {
    return new Outputs(responses, curves, readings, doubts, stated);
  }

  /** Returns the doubts that concern the responses as they are read now. */
  public List<String> presentDoubts() {
    return doubts.entrySet().stream()
        .filter(doubt -> responses.contains(doubt.getKey()) && isCurrent(doubt.getKey(), 0))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Returns the index of the present readings. */
  int present() {
    return Math.max(0, readings.size() - 1);
  }

  /** Returns whether a response is still read as it was under earlier readings. */
  public boolean isCurrent(String response, int earlier) {
    return earlier == present()
        || (earlier < readings.size()
            && Objects.equals(readings.get(earlier).get(response), reading(response)));
  }

  @Nullable String reading(String response) {
    return readings.isEmpty() ? null : readings.get(present()).get(response);
  }
}
