package org.umaxpro.api;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.umaxpro.internal.literal.Literals;
import org.umaxpro.internal.literal.Spelling;

/**
 * A piece of configuration: a single value, a list, or a mapping from keys to settings. It knows
 * its own name and place in a file, so a provider that reads its options through these methods gets
 * good error messages for nothing. Immutable.
 *
 * <p>Every {@code as…} method throws {@link InvalidInputException} if the value is of another kind.
 *
 * @since 1.0
 */
public final class Setting {
  private final Content content;
  private final String name;
  private final @Nullable Location location;
  private final List<String> readElsewhere;
  private final @Nullable ToDoubleFunction<String> formulas;

  private sealed interface Content {}

  private record Scalar(String text, @Nullable Object value) implements Content {}

  private record Items(List<Setting> items) implements Content {}

  private record Entries(Map<String, Setting> entries) implements Content {}

  private Setting(
      Content content,
      String name,
      @Nullable Location location,
      List<String> readElsewhere,
      @Nullable ToDoubleFunction<String> formulas) {
    this.content = content;
    this.name = name;
    this.location = location;
    this.readElsewhere = readElsewhere;
    this.formulas = formulas;
  }

  private Setting(Content content) {
    this(content, "", null, List.of(), null);
  }

  /**
   * Wraps Java values, as in {@code Setting.of(Map.of("mean", 5, "std", 0.5))}.
   *
   * @param value maps, lists, strings, numbers, booleans, {@code null} and other settings, nested
   *     freely
   * @return the setting
   */
  public static Setting of(@Nullable Object value) {
    if (value instanceof Setting setting) {
      return setting;
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, Setting> entries = new LinkedHashMap<>();
      map.forEach((key, entry) -> entries.put(String.valueOf(key), of(entry)));
      return new Setting(new Entries(entries));
    }
    if (value instanceof Collection<?> items) {
      return new Setting(new Items(items.stream().map(Setting::of).toList()));
    }
    return scalar(value == null ? "" : value.toString(), value);
  }

  /**
   * Makes a single value.
   *
   * @param text the text as it was written
   * @param value the value that its file format gives it
   * @return the setting
   */
  public static Setting scalar(String text, @Nullable Object value) {
    return new Setting(new Scalar(text, value));
  }

  /**
   * Places this setting in a file.
   *
   * @param place its file and line
   * @return a copy whose errors name the place
   */
  public Setting at(Location place) {
    return new Setting(content, name, place, readElsewhere, formulas);
  }

  /**
   * Names this setting.
   *
   * @param newName what messages call it
   * @return a copy with that name
   */
  public Setting named(String newName) {
    return new Setting(content, newName, location, readElsewhere, formulas);
  }

  /**
   * Makes {@link #allowOnly} accept further keys.
   *
   * @param keys those that the caller reads itself
   * @return a copy that allows them
   */
  public Setting alsoAllowing(String... keys) {
    return new Setting(
        content,
        name,
        location,
        Stream.concat(readElsewhere.stream(), Stream.of(keys)).toList(),
        formulas);
  }

  /**
   * Lets formulas stand for numbers, here and in all that this holds.
   *
   * @param evaluator gives the value of text that is no number, or throws {@link
   *     InvalidInputException}
   * @return a copy that asks the evaluator wherever a number is read
   * @since 1.1
   */
  public Setting withFormulas(ToDoubleFunction<String> evaluator) {
    return new Setting(content, name, location, readElsewhere, evaluator);
  }

  /**
   * Adds a key to this mapping, or replaces its value.
   *
   * @param key the key
   * @param value anything that {@link #of} takes
   * @return a copy with the same name and place
   * @throws InvalidInputException if this is no mapping
   * @since 1.1
   */
  public Setting with(String key, @Nullable Object value) {
    Map<String, Setting> entries = new LinkedHashMap<>(entries());
    entries.put(key, of(value));
    return new Setting(new Entries(entries), name, location, readElsewhere, formulas);
  }

  /** {@return the path of keys that leads here, such as {@code variables.Y.mean}} */
  public String name() {
    return name;
  }

  /** {@return where this setting stands, if it came from a file} */
  public Optional<Location> location() {
    return Optional.ofNullable(location);
  }

  /** {@return whether this is a mapping} */
  public boolean isMapping() {
    return content instanceof Entries;
  }

  /** {@return whether this is a list} */
  public boolean isList() {
    return content instanceof Items;
  }

  /** {@return whether no value was given, as for a key with nothing after it} */
  public boolean isEmpty() {
    return content instanceof Scalar scalar && scalar.value() == null;
  }

  /**
   * Looks for a key.
   *
   * @param key the key
   * @return whether this mapping has it
   */
  public boolean has(String key) {
    return entries().containsKey(key);
  }

  /**
   * Reads an optional key.
   *
   * @param key the key
   * @return its value; empty if it is missing
   */
  public Optional<Setting> find(String key) {
    return Optional.ofNullable(entries().get(key)).map(child -> adopt(child, key));
  }

  /**
   * Reads a required key.
   *
   * @param key the key
   * @return its value
   * @throws InvalidInputException if it is missing
   */
  public Setting get(String key) {
    return find(key).orElseThrow(() -> error("the key '" + key + "' is missing; add it"));
  }

  /**
   * Refuses every key but these. Call it before reading, so that a misspelt key is reported as one.
   *
   * @param keys the valid keys
   * @return this mapping
   * @throws InvalidInputException naming the line and the nearest valid key
   */
  public Setting allowOnly(String... keys) {
    List<String> valid = Stream.concat(readElsewhere.stream(), Stream.of(keys)).distinct().toList();
    entries()
        .forEach(
            (key, child) -> {
              if (!valid.contains(key)) {
                throw adopt(child, key)
                    .named(name)
                    .error(
                        "unknown key "
                            + Spelling.quote(key)
                            + "."
                            + Spelling.suggest(key, valid)
                            + " Valid keys: "
                            + String.join(", ", valid));
              }
            });
    return this;
  }

  /** {@return a mapping's entries in their order} An empty setting has none. */
  public Map<String, Setting> asMap() {
    Map<String, Setting> adopted = new LinkedHashMap<>();
    entries().forEach((key, child) -> adopted.put(key, adopt(child, key)));
    return Collections.unmodifiableMap(adopted);
  }

  /** {@return a list's items} An empty setting has none. */
  public List<Setting> asList() {
    if (content instanceof Items list) {
      return list.items().stream().map(item -> adopt(item, "")).toList();
    }
    if (isEmpty()) {
      return List.of();
    }
    throw mismatch("a list, such as [a, b]");
  }

  /** {@return a single value exactly as it was written} */
  public String asText() {
    return text("a single value");
  }

  /** {@return a finite number} */
  public double asNumber() {
    return finite(decimal(text("a number"), "a number"));
  }

  /** {@return a finite number, which may be written as a percentage: {@code 17.5%} is 0.175} */
  public double asFraction() {
    String text = text("a number").strip();
    return text.endsWith("%")
        ? finite(literal(text.substring(0, text.length() - 1), "a percentage").movePointLeft(2))
        : asNumber();
  }

  /**
   * Reads a whole number.
   *
   * @param min the least that is allowed
   * @param max the greatest
   * @return the number
   * @throws InvalidInputException if it is anything else
   */
  public int asInt(int min, int max) {
    return (int) asLong(min, max);
  }

  /**
   * Reads a whole number.
   *
   * @param min the least that is allowed
   * @param max the greatest
   * @return the number
   * @throws InvalidInputException if it is anything else
   */
  public long asLong(long min, long max) {
    String expected = "a whole number from " + min + " to " + max;
    String text = text(expected);
    BigDecimal number = decimal(text, expected);
    if (text.strip().matches("[1-9]\\d{0,2}\\.000")) {
      throw mismatch(expected + ", with no thousands separator");
    }
    if (number.stripTrailingZeros().scale() > 0
        || number.compareTo(BigDecimal.valueOf(min)) < 0
        || number.compareTo(BigDecimal.valueOf(max)) > 0) {
      throw mismatch(expected);
    }
    return number.longValue();
  }

  /** {@return a truth value: true, yes or on; false, no or off} */
  public boolean asBoolean() {
    return switch (text("true or false").strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw mismatch("true or false");
    };
  }

  /** {@return a positive duration, written with its unit: 500ms, 10s, 5m, 1h30m, 2d} */
  public Duration asDuration() {
    String expected = "a duration with its unit, such as 30s, 10m or 2h";
    return Literals.duration(text(expected)).orElseThrow(() -> mismatch(expected));
  }

  /**
   * Reads one of several names. Case, hyphens, underscores and "ized" for "ised" do not matter.
   *
   * @param <E> the type of the choices
   * @param choices its class
   * @return the constant that this names
   * @throws InvalidInputException listing the choices, if it names none
   */
  public <E extends Enum<E>> E asChoice(Class<E> choices) {
    List<E> constants = List.of(choices.getEnumConstants());
    List<String> names = constants.stream().map(c -> c.name().toLowerCase(Locale.ROOT)).toList();
    String expected = "one of " + String.join(", ", names);
    String typed = Spelling.fold(text(expected)).replace("ized", "ised");
    String chosen = Spelling.match(typed, names).orElseThrow(() -> mismatch(expected));
    return constants.get(names.indexOf(chosen));
  }

  /** {@return the content as plain maps, lists, strings, numbers, booleans and nulls} */
  public @Nullable Object toPlain() {
    if (content instanceof Scalar scalar) {
      return scalar.value();
    }
    if (content instanceof Items list) {
      List<@Nullable Object> items = new ArrayList<>();
      list.items().forEach(item -> items.add(item.toPlain()));
      return items;
    }
    Map<String, @Nullable Object> plain = new LinkedHashMap<>();
    entries().forEach((key, child) -> plain.put(key, child.toPlain()));
    return plain;
  }

  /**
   * Makes an error about this setting.
   *
   * @param problem what is wrong, and the remedy
   * @return the error, prefixed with the file, line and name
   */
  public InvalidInputException error(String problem) {
    String message = name.isEmpty() ? problem : name + ": " + problem;
    return location == null
        ? new InvalidInputException(message)
        : new InvalidInputException(location, message);
  }

  /**
   * Runs a step that depends on this setting, and places its errors here if they have no place.
   *
   * @param <T> the type of the result
   * @param step the step
   * @return its result
   * @throws InvalidInputException if the step does
   */
  public <T> T blame(Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidInputException e) {
      String message = String.valueOf(e.getMessage());
      boolean alreadyNamed = location == null && message.startsWith(name);
      throw e.location().isPresent() || alreadyNamed ? e : error(message);
    }
  }

  /** Returns the content for a message. */
  @Override
  public String toString() {
    if (content instanceof Scalar scalar) {
      return isEmpty() ? "nothing" : Spelling.quote(scalar.text());
    }
    return isList() ? "a list" : "a mapping";
  }

  private Setting adopt(Setting child, String key) {
    String path = name.isEmpty() || key.isEmpty() ? name + key : name + "." + key;
    return new Setting(
        child.content,
        path,
        child.location == null ? location : child.location,
        List.of(),
        formulas == null ? child.formulas : formulas);
  }

  private Map<String, Setting> entries() {
    if (content instanceof Entries mapping) {
      return mapping.entries();
    }
    if (isEmpty()) {
      return Map.of();
    }
    throw mismatch("keys with values, such as {key: value}");
  }

  private String text(String expected) {
    if (content instanceof Scalar scalar && !(isEmpty() && scalar.text().isEmpty())) {
      return scalar.text();
    }
    throw mismatch(expected);
  }

  private BigDecimal decimal(String text, String expected) {
    // Digits with only commas, points and spaces between them are a mistyped number.
    if (formulas == null
        || Literals.decimal(text).isPresent()
        || text.matches("[-+]?[\\d.,\\s]*")) {
      return literal(text, expected);
    }
    double value;
    try {
      value = formulas.applyAsDouble(text);
    } catch (InvalidInputException e) {
      throw error("expected " + expected + ", but found " + this + ". " + e.getMessage());
    }
    if (!Double.isFinite(value)) {
      throw error("expected " + expected + ", but " + this + " gives " + value);
    }
    return BigDecimal.valueOf(value);
  }

  private BigDecimal literal(String text, String expected) {
    String hint = text.contains(",") ? ", with a decimal point and no thousands separator" : "";
    return Literals.decimal(text).orElseThrow(() -> mismatch(expected + hint));
  }

  private double finite(BigDecimal number) {
    double value = number.doubleValue();
    if (!Double.isFinite(value) || (value == 0 && number.signum() != 0)) {
      throw mismatch("a number between 1e-308 and 1e308 in size");
    }
    return value;
  }

  private InvalidInputException mismatch(String expected) {
    return error("expected " + expected + ", but found " + this);
  }
}
