package org.umaxpro.input.internal.family;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.api.input.Measurements;
import org.umaxpro.input.internal.marginal.ContinuousMarginal;
import org.umaxpro.internal.text.Figures;

/** A family that is given by its moments, its native parameters or measurements, never by two. */
abstract class ContinuousFamily implements MarginalFamily {
  private static final List<String> MOMENTS = List.of("mean", "std", "cov");
  static final String BEYOND_DOUBLES =
      "these parameters spread the values too much or too little to compute with; check their units";

  private final String id;
  private final String summary;
  private final List<String> nativeKeys;
  private final List<String> optionalKeys;

  /**
   * Describes a family.
   *
   * @param nativeKeys the keys of the native form
   * @param optionalKeys the keys that may go with either form
   */
  ContinuousFamily(String id, String summary, List<String> nativeKeys, List<String> optionalKeys) {
    this.id = id;
    this.summary = summary;
    this.nativeKeys = nativeKeys;
    this.optionalKeys = optionalKeys;
  }

  abstract Law fromMoments(Parameters given);

  /** Reads the native form, which is the moments unless the family has keys of its own. */
  Law fromNative(Parameters given) {
    return fromMoments(given);
  }

  /**
   * Returns the native parameters that make some values most likely.
   *
   * @param values sorted, and already measured from the {@code location}, if there is one
   */
  abstract Map<String, Double> mostLikely(double[] values, Parameters given);

  /** Returns how many parameters a fit estimates. */
  int fittedCount() {
    return 2;
  }

  /** Returns whether all values lie above 0, or above the {@code location}. */
  boolean isPositive() {
    return optionalKeys.contains("location");
  }

  /** Refuses, at its own line, a measured value that the family cannot have. */
  void requireInRange(Setting setting) {
    double least = isPositive() ? new Parameters(setting, id).location() : Double.NEGATIVE_INFINITY;
    for (Setting item : setting.get("fit").asList()) {
      if (item.asNumber() <= least) {
        throw item.error(
            "the value "
                + item
                + " is not above "
                + Figures.of(least, 15)
                + ", as the "
                + id
                + " distribution needs; correct it, or choose another family");
      }
    }
  }

  /** Fits values. The setting gives the optional keys, which are not estimated. */
  final Law fitted(double[] values, Setting setting) {
    var given = new Parameters(setting, id);
    double location = given.location();
    Map<String, Object> keys =
        new LinkedHashMap<>(
            mostLikely(Arrays.stream(values).map(x -> x - location).toArray(), given));
    optionalKeys.forEach(key -> setting.find(key).ifPresent(value -> keys.put(key, value)));
    return law(Setting.of(keys).named("the fit"), false);
  }

  /** Says which keys describe the distribution. */
  String forms() {
    return "mean with std or cov" + (nativeKeys.isEmpty() ? "" : ", or " + sentence(nativeKeys));
  }

  /** Says what to write in place of {@code mu} and {@code sigma}. */
  String insteadOfGreek() {
    return "Give " + forms();
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final String description() {
    return summary + ": " + forms();
  }

  @Override
  public final Set<String> measurementKeys() {
    return Set.of("fit");
  }

  @Override
  public final Marginal create(Setting setting) {
    for (String greek : List.of("mu", "sigma", "\u03bc", "\u00b5", "\u03c3")) {
      if (setting.has(greek)) {
        throw setting
            .get(greek)
            .error(
                "mu and sigma are not accepted, because tools disagree on what they mean. "
                    + insteadOfGreek());
      }
    }
    setting.allowOnly(
        Stream.of(MOMENTS, nativeKeys, optionalKeys, List.of("fit"))
            .flatMap(List::stream)
            .toArray(String[]::new));
    List<String> moments = MOMENTS.stream().filter(setting::has).toList();
    List<String> natives = nativeKeys.stream().filter(setting::has).toList();
    if (setting.has("fit")) {
      List<String> others = Stream.concat(moments.stream(), natives.stream()).toList();
      if (!others.isEmpty()) {
        throw setting.error("fit estimates the parameters; leave out " + sentence(others));
      }
      var fit = new Fit(this, setting);
      return marginal(fit.law(), setting, Optional.of(fit));
    }
    if (moments.isEmpty() == natives.isEmpty()) {
      String problem =
          moments.isEmpty()
              ? "the parameters are missing"
              : sentence(moments) + " cannot be combined with " + sentence(natives);
      throw setting.error(problem + "; give " + forms());
    }
    return marginal(law(setting, natives.isEmpty()), setting, Optional.empty());
  }

  private Marginal marginal(Law law, Setting setting, Optional<Measurements> measurements) {
    double low = law.curve().fromNormal(-6);
    double high = law.curve().fromNormal(6);
    if (!(low < high && Double.isFinite(high - low))) {
      throw setting.error(BEYOND_DOUBLES);
    }
    return new ContinuousMarginal(
        id, law.parameters(), law.mean(), law.std(), law.curve(), measurements);
  }

  private Law law(Setting setting, boolean byMoments) {
    var given = new Parameters(setting, id);
    try {
      return byMoments ? fromMoments(given) : fromNative(given);
    } catch (InvalidInputException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      // Commons Statistics refuses bounds that rounding has merged or made infinite.
      var error = setting.error(BEYOND_DOUBLES);
      error.initCause(e);
      throw error;
    }
  }

  private static String sentence(List<String> words) {
    int last = words.size() - 1;
    return (last == 0 ? "" : String.join(", ", words.subList(0, last)) + " and ") + words.get(last);
  }
}
