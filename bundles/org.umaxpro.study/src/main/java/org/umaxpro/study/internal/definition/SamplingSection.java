package org.umaxpro.study.internal.definition;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.Factor;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SampleOption;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.sampling.SearchMethod;
import org.umaxpro.api.study.SamplingOverrides;
import org.umaxpro.internal.tree.Tree;

/** Reads {@code sampling}, with the caller's overrides. */
public final class SamplingSection {
  static final String[] KEYS = {
    "sampler", "n", "replicates", "seed", "placement", "search", "effort", "time_limit", "design"
  };

  private static final Map<String, SampleOption> OPTIONS =
      new TreeMap<>(
          Map.of(
              "placement", SampleOption.PLACEMENT,
              "search", SampleOption.SEARCH,
              "effort", SampleOption.EFFORT,
              "time_limit", SampleOption.TIME_LIMIT));

  private final Definition study;
  private final SamplingOverrides overrides;
  private final Monitor monitor;
  private final Map<String, Setting> keys;
  private final Setting section;
  private final Sampler sampler;

  public SamplingSection(
      Definition study, Setting written, SamplingOverrides overrides, Monitor monitor) {
    this.study = study;
    this.overrides = overrides;
    this.monitor = monitor;
    this.section = written.allowOnly(KEYS);
    this.keys = new LinkedHashMap<>(written.asMap());
    keys.putAll(new TreeMap<>(overrides.settings()));
    this.sampler =
        Providers.named(
            keys.getOrDefault("sampler", Setting.of("umaxpro")),
            "sampler",
            study.providers().samplers());
  }

  public Sampling read(int responseCount) throws IOException {
    dropOrRefuseUnsupportedOptions();
    List<Design> imported =
        keys.containsKey("design") ? importDesigns(section.get("design")) : List.of();
    int n = count("n", imported.stream().map(Design::size).findFirst());
    int replicates =
        imported.isEmpty() && !keys.containsKey("replicates")
            ? 1
            : count("replicates", Optional.of(imported.size()).filter(size -> size > 0));
    int d = study.inputs().variables().size();
    SampleRequest request =
        keys.getOrDefault("n", section)
            .blame(
                () -> {
                  StudyLimits.checkRuns((long) n * replicates, d + responseCount);
                  return SampleRequest.of(n, d);
                });
    Optional<Long> seed =
        find("seed")
            .map(value -> value.asLong(Long.MIN_VALUE, Long.MAX_VALUE))
            .or(() -> imported.isEmpty() ? Optional.empty() : Optional.of(1L));
    request = overrides.applyOptions(withOptions(request.withSeed(seed.orElse(request.seed()))));
    sampler.info().check(request);
    Setting resolved = Setting.of(keys).named(section.name());
    return new Sampling(
        sampler,
        request,
        replicates,
        seed.isPresent(),
        imported,
        section.location().map(resolved::at).orElse(resolved));
  }

  /** Returns the section that repeats the designs of a provenance; empty if it has none. */
  public static Setting resolved(
      Setting written, SamplingOverrides overrides, Map<String, Object> provenance) {
    if (Tree.number(provenance, "n") == 0) {
      return Setting.of(null);
    }
    Map<String, Object> resolved =
        new LinkedHashMap<>(provenance.containsKey("design") ? Map.of() : provenance);
    resolved.keySet().retainAll(List.of(KEYS));
    new TreeMap<>(overrides.settings()).forEach(resolved::putIfAbsent);
    // Another sampler may have dropped some options; those that it took are in the provenance.
    boolean swapped = overrides.settings().containsKey("sampler");
    written
        .asMap()
        .forEach(
            (key, value) -> {
              if (!swapped || !OPTIONS.containsKey(key)) {
                resolved.putIfAbsent(key, value);
              }
            });
    return Setting.of(resolved);
  }

  private Optional<Setting> find(String key) {
    return Optional.ofNullable(keys.get(key));
  }

  private int count(String key, Optional<Integer> imported) {
    Setting given = keys.get(key);
    if (given == null) {
      return imported.orElseThrow(
          () ->
              section.error(
                  "the number of runs is missing; " + study.words(Definition.Remedy.GIVE_SIZE)));
    }
    int count = given.asInt(1, StudyLimits.MAX_RUNS);
    if (imported.isPresent() && imported.get() != count) {
      throw given.error(
          "this is " + count + ", but " + imported.get() + " in the imported design; leave it out");
    }
    return count;
  }

  private void dropOrRefuseUnsupportedOptions() {
    OPTIONS.forEach(
        (key, option) -> {
          Setting given = keys.get(key);
          if (given != null && !(sampler.info().supports(option) && supportsValue(key, given))) {
            String problem =
                "the sampler '"
                    + sampler.id()
                    + "' has no "
                    + (sampler.info().supports(option) ? "optimised placement" : "such option");
            if (!overrides.settings().containsKey("sampler")) {
              throw given.error(problem + "; remove it, or choose another sampler");
            }
            monitor.warning(
                String.valueOf(given.error(problem + ", so it is left out").getMessage()));
            keys.remove(key);
          }
        });
  }

  private boolean supportsValue(String key, Setting given) {
    return !key.equals("placement")
        || given.asChoice(Placement.class) != Placement.OPTIMISED
        || sampler.info().supports(SampleOption.OPTIMISED_PLACEMENT);
  }

  private SampleRequest withOptions(SampleRequest bare) {
    SampleRequest request = bare;
    if (sampler.info().supports(SampleOption.PLACEMENT)) {
      request =
          request.withPlacement(
              find("placement").map(p -> p.asChoice(Placement.class)).orElse(Placement.RANDOM));
    }
    request =
        find("effort")
            .map(effort -> effort.asChoice(Effort.class))
            .map(request::withEffort)
            .orElse(request);
    request =
        find("search")
            .map(search -> search.asChoice(SearchMethod.class))
            .map(request::withSearch)
            .orElse(request);
    request =
        find("time_limit").map(Setting::asDuration).map(request::withTimeLimit).orElse(request);
    List<Factor> factors =
        study.inputs().variables().stream()
            .map(variable -> variable.marginal().designFactor())
            .toList();
    if (factors.stream().noneMatch(Factor::isDiscrete)) {
      return request;
    }
    if (sampler.info().supports(SampleOption.DISCRETE_FACTORS)) {
      return request.withFactors(factors);
    }
    monitor.warning(
        "the sampler '"
            + sampler.id()
            + "' does not balance levels, so some may get more runs than others");
    return request;
  }

  private List<Design> importDesigns(Setting name) throws IOException {
    if (overrides.settings().containsKey("sampler")) {
      throw name.error(
          "the study imports its design, so no sampler is used; remove this key to choose one");
    }
    Path path = Settings.path(study.source().orElseThrow().resolveSibling(""), name);
    List<String> names = study.inputs().variables().stream().map(Variable::name).toList();
    List<Design> designs = study.providers().designFiles().read(path, names, monitor);
    for (int r = 0; r < designs.size(); r++) {
      Design design = designs.get(r);
      if (design.size() != designs.get(0).size()) {
        throw new InvalidInputException(
            Location.of(path),
            "replicate "
                + (r + 1)
                + " has "
                + design.size()
                + " points, but the first has "
                + designs.get(0).size()
                + "; give each as many");
      }
      requireFiniteInputs(design, path, designs.size() > 1 ? " of replicate " + (r + 1) : "");
    }
    return designs;
  }

  private void requireFiniteInputs(Design design, Path path, String ofReplicate) {
    for (int i = 0; i < design.size(); i++) {
      try {
        study.inputs().toPhysical(design.point(i));
      } catch (InvalidInputException e) {
        throw new InvalidInputException(
            Location.of(path), "point " + (i + 1) + ofReplicate + ": " + e.getMessage());
      }
    }
  }
}
