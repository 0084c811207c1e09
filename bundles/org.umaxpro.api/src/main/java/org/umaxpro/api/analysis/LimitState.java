package org.umaxpro.api.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;

/**
 * A signed margin of safety over the inputs and responses of a run, with its and/or structure. The
 * structure fails where the margin is <em>below</em> 0. NaN means that it is not known.
 *
 * <p>It is a tree, whose leaves are the failure modes. Each mode is usually smooth where the whole
 * is not, so methods that treat the modes one by one need far fewer runs. Responses are referred to
 * by their index, from 0, in {@link Runs#responseNames()}. Immutable and thread-safe.
 *
 * <pre>{@code
 * LimitState yields = LimitState.mode("stress > fy", (x, y) -> x[0] - y[0]).reading(0);
 * LimitState sags = LimitState.mode("sag > 28", (x, y) -> 28 - y[1]).reading(1);
 * LimitState either = LimitState.any(List.of(yields, sags));
 * }</pre>
 *
 * @since 1.1
 */
public final class LimitState {
  /** What a node of the tree is. */
  public enum Kind {
    /** One failure mode, which has no parts. */
    MODE,
    /** A series system: it fails if any part does, and has the least of their margins. */
    ANY,
    /** A parallel system: it fails if all parts do, and has the greatest of their margins. */
    ALL
  }

  /**
   * A fixed value that one response is compared with, for a chart to mark.
   *
   * @param response the index of the response
   * @param value the value
   */
  public record Threshold(int response, double value) {}

  /** A leaf. Its responses are null until they are declared. */
  private record Mode(
      ToDoubleBiFunction<double[], double[]> margin,
      boolean graded,
      @Nullable List<Integer> responses) {}

  private final Kind kind;
  private final String text;
  private final @Nullable Mode mode;
  private final List<LimitState> parts;
  private final boolean needsEveryPart;
  private final @Nullable Threshold threshold;
  private final int modeCount;

  private LimitState(
      Kind kind,
      String text,
      @Nullable Mode mode,
      List<LimitState> parts,
      boolean needsEveryPart,
      @Nullable Threshold threshold) {
    this.kind = kind;
    this.text = text;
    this.mode = mode;
    this.parts = parts;
    this.needsEveryPart = needsEveryPart;
    this.threshold = threshold;
    this.modeCount = mode != null ? 1 : parts.stream().mapToInt(part -> part.modeCount).sum();
  }

  /**
   * Makes one failure mode. It is taken to read every response, until {@link #reading} says which.
   *
   * @param text how reports show it
   * @param margin maps the physical inputs and the responses to a number that is below 0 for
   *     failure, and grows with safety; it must be thread-safe
   * @return the mode
   */
  public static LimitState mode(String text, ToDoubleBiFunction<double[], double[]> margin) {
    return new LimitState(Kind.MODE, text, new Mode(margin, true, null), List.of(), false, null);
  }

  /**
   * Makes a mode that only says yes or no, such as the test of a category. Its margin is -1 or 1.
   *
   * @param text how reports show it
   * @param indicator gives 0 for no failure, NaN if that is not known, and otherwise 1
   * @return the mode
   */
  public static LimitState test(String text, ToDoubleBiFunction<double[], double[]> indicator) {
    ToDoubleBiFunction<double[], double[]> margin =
        (inputs, responses) -> {
          double met = indicator.applyAsDouble(inputs, responses);
          return Double.isNaN(met) ? met : met == 0 ? 1 : -1;
        };
    return new LimitState(Kind.MODE, text, new Mode(margin, false, null), List.of(), false, null);
  }

  /**
   * Joins parts by "or". One that fails decides, even if the margin of another is not known.
   *
   * @param parts at least one
   * @return the series system, or the only part
   * @throws InvalidInputException if there are no parts
   */
  public static LimitState any(List<LimitState> parts) {
    return join(Kind.ANY, " or ", parts);
  }

  /**
   * Joins parts by "and". One that holds decides, even if the margin of another is not known.
   *
   * @param parts at least one
   * @return the parallel system, or the only part
   * @throws InvalidInputException if there are no parts
   */
  public static LimitState all(List<LimitState> parts) {
    return join(Kind.ALL, " and ", parts);
  }

  private static LimitState join(Kind kind, String word, List<LimitState> parts) {
    if (parts.isEmpty()) {
      throw new InvalidInputException("a limit state has no parts; give it at least one");
    }
    if (parts.size() == 1) {
      return parts.get(0);
    }
    String text =
        parts.stream()
            .map(part -> part.kind == Kind.MODE ? part.text : "(" + part.text + ")")
            .collect(Collectors.joining(word));
    return new LimitState(kind, text, null, List.copyOf(parts), false, null);
  }

  /**
   * Declares the responses that a mode reads. The others may then be NaN when it is called.
   *
   * @param responses their indices; none for a condition on the inputs alone
   * @return a copy
   * @throws InvalidInputException if this is not one mode, or an index is negative
   */
  public LimitState reading(int... responses) {
    if (mode == null || Arrays.stream(responses).anyMatch(index -> index < 0)) {
      throw new InvalidInputException(
          "'"
              + text
              + "' cannot read the responses "
              + Arrays.toString(responses)
              + "; declare them on each single mode, by their indices from 0");
    }
    List<Integer> read = Arrays.stream(responses).distinct().sorted().boxed().toList();
    return new LimitState(
        kind, text, new Mode(mode.margin, mode.graded, read), parts, needsEveryPart, threshold);
  }

  /**
   * Declares that this compares one response with a fixed value.
   *
   * @param limit the response and the value
   * @return a copy
   */
  public LimitState withThreshold(Threshold limit) {
    return new LimitState(kind, text, mode, parts, needsEveryPart, limit);
  }

  /**
   * Makes the margin NaN as soon as that of one part is, as {@link Math#min} does.
   *
   * @return a copy
   */
  public LimitState needingEveryPart() {
    return new LimitState(kind, text, mode, parts, true, threshold);
  }

  /** {@return whether this is one mode, or how it joins its parts} */
  public Kind kind() {
    return kind;
  }

  /** {@return how reports show it} */
  public String text() {
    return text;
  }

  /** {@return the parts that this joins; none for one mode} */
  public List<LimitState> parts() {
    return parts;
  }

  /** {@return the leaves of the tree from left to right; for one mode, itself} */
  public List<LimitState> modes() {
    return mode != null
        ? List.of(this)
        : parts.stream().flatMap(part -> part.modes().stream()).toList();
  }

  /** {@return whether every mode's margin tells how far failure is, and none is a {@link #test}} */
  public boolean isGraded() {
    return mode != null ? mode.graded : parts.stream().allMatch(LimitState::isGraded);
  }

  /** {@return whether every mode has said which responses it reads} */
  public boolean declaresResponses() {
    return mode != null
        ? mode.responses != null
        : parts.stream().allMatch(LimitState::declaresResponses);
  }

  /**
   * Lists the responses that the margin may depend on.
   *
   * @param count how many responses there are
   * @return their indices, ascending; all of them if a mode has not declared its own
   */
  public int[] responses(int count) {
    if (mode == null) {
      return parts.stream()
          .flatMapToInt(part -> Arrays.stream(part.responses(count)))
          .distinct()
          .sorted()
          .toArray();
    }
    return mode.responses == null
        ? IntStream.range(0, count).toArray()
        : mode.responses.stream().mapToInt(Integer::intValue).toArray();
  }

  /** {@return the response and the fixed value that this very node compares, if it is so simple} */
  public Optional<Threshold> threshold() {
    return Optional.ofNullable(threshold);
  }

  /**
   * Evaluates the margin of one run.
   *
   * @param inputs the physical inputs
   * @param responses the responses
   * @return below 0 for failure; NaN if it is not known
   */
  public double margin(double[] inputs, double[] responses) {
    if (mode != null) {
      return mode.margin.applyAsDouble(inputs, responses);
    }
    double decisive = Double.NaN;
    boolean unknown = false;
    for (int i = 0; i < parts.size(); i++) {
      double margin = parts.get(i).margin(inputs, responses);
      unknown |= Double.isNaN(margin);
      decisive = moreDecisive(decisive, margin);
    }
    return settle(decisive, unknown);
  }

  /**
   * Joins margins that were found for each mode, such as by a surrogate of each. Any of them may
   * have been scaled by a positive factor of its own.
   *
   * @param margins one for each of {@link #modes()}
   * @return the margin of the whole
   */
  public double combine(double[] margins) {
    return combine(margins, 0);
  }

  private double combine(double[] margins, int first) {
    if (mode != null) {
      return margins[first];
    }
    double decisive = Double.NaN;
    boolean unknown = false;
    int next = first;
    for (int i = 0; i < parts.size(); i++) {
      double margin = parts.get(i).combine(margins, next);
      next += parts.get(i).modeCount;
      unknown |= Double.isNaN(margin);
      decisive = moreDecisive(decisive, margin);
    }
    return settle(decisive, unknown);
  }

  private double moreDecisive(double soFar, double margin) {
    return Double.isNaN(soFar) || (kind == Kind.ANY ? margin < soFar : margin > soFar)
        ? margin
        : soFar;
  }

  private double settle(double decisive, boolean unknown) {
    boolean decides = kind == Kind.ANY ? decisive < 0 : decisive >= 0;
    return unknown && (needsEveryPart || !decides) ? Double.NaN : decisive;
  }

  @Override
  public String toString() {
    return text;
  }
}
