package org.umaxpro.input.internal.family;

import java.util.List;
import java.util.stream.Stream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.input.internal.marginal.ContinuousMarginal;

/** A family that is given either by its moments or by its native parameters, never by both. */
abstract class ContinuousFamily implements MarginalFamily {
  private static final List<String> MOMENTS = List.of("mean", "std", "cov");
  private static final String BEYOND_DOUBLES =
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
        Stream.of(MOMENTS, nativeKeys, optionalKeys).flatMap(List::stream).toArray(String[]::new));
    List<String> moments = MOMENTS.stream().filter(setting::has).toList();
    List<String> natives = nativeKeys.stream().filter(setting::has).toList();
    if (moments.isEmpty() == natives.isEmpty()) {
      String problem =
          moments.isEmpty()
              ? "the parameters are missing"
              : sentence(moments) + " cannot be combined with " + sentence(natives);
      throw setting.error(problem + "; give " + forms());
    }
    Law law = law(setting, natives.isEmpty());
    double low = law.curve().fromNormal(-6);
    double high = law.curve().fromNormal(6);
    if (!(low < high && Double.isFinite(high - low))) {
      throw setting.error(BEYOND_DOUBLES);
    }
    return new ContinuousMarginal(id, law.parameters(), law.mean(), law.std(), law.curve());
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
