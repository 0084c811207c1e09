package org.umaxpro.input.internal.family;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.api.input.Variable;
import org.umaxpro.input.internal.marginal.DiscreteMarginal;
import org.umaxpro.input.internal.marginal.Truncation;
import org.umaxpro.internal.text.Figures;

/** The forms that every family has, a plugin's too, because they need only its moments form. */
public final class VariableForms {
  private static final List<String> SPREADS = List.of("std", "cov", "log_std");
  private static final String[] OWN_KEYS = {
    "distribution", "unit", "description", "truncate", "characteristic"
  };

  private final MarginalFamily family;
  private final Setting given;
  private final Optional<Characteristic> characteristic;
  private final List<String> spreads;

  private VariableForms(MarginalFamily family, Setting given) {
    this.family = family;
    this.given = given.alsoAllowing(OWN_KEYS);
    this.characteristic = given.find("characteristic").map(Characteristic::read);
    this.spreads = SPREADS.stream().filter(given::has).toList();
  }

  /** Reads a variable: its family's keys, and those that any variable may have. */
  public static Variable read(String name, MarginalFamily family, Setting given) {
    return given.blame(() -> new VariableForms(family, given).variable(name));
  }

  /** Returns the distribution that has only one value. */
  private static Marginal fixed(double value) {
    return DiscreteMarginal.numeric(
        "fixed", Map.of("value", value + 0.0), new double[] {value + 0.0});
  }

  private Variable variable(String name) {
    Marginal whole = isSwitchedOff() ? fixed(fixedValue()) : marginal();
    Marginal marginal = given.find("truncate").map(cut -> truncate(whole, cut)).orElse(whole);
    Variable variable =
        Variable.of(name, marginal).withUnit(text("unit")).withDescription(text("description"));
    return characteristic.map(c -> variable.withCharacteristic(c.valueIn(whole))).orElse(variable);
  }

  private Marginal marginal() {
    if (!isPlacedByCharacteristic()) {
      return family.create(given);
    }
    double value = characteristic.orElseThrow().required();
    if (value == 0 && given.has("cov")) {
      throw given
          .get("cov")
          .error("a cov cannot set the spread about a value of 0; give std instead");
    }
    return characteristic.orElseThrow().solve(this::withMean, stdAt(value), given.has("cov"));
  }

  /** Beside a mean, native parameters or measurements, it serves only the partial factor. */
  private boolean isPlacedByCharacteristic() {
    Set<String> keys = new HashSet<>(given.asMap().keySet());
    keys.removeAll(List.of(OWN_KEYS));
    keys.remove("location");
    return characteristic.isPresent()
        && !given.has("mean")
        && (given.has("std") || given.has("cov") || keys.isEmpty());
  }

  private Marginal withMean(double mean) {
    Setting moments = given.with("mean", mean);
    if (family instanceof ExponentialFamily && !spreads.isEmpty() && !given.has("location")) {
      // Its spread is tied to its mean, so only its lower bound can give way.
      moments = moments.with("location", mean - stdAt(mean));
    }
    return family.create(moments);
  }

  private double stdAt(double mean) {
    return given
        .find("std")
        .map(Setting::asFraction)
        .orElseGet(() -> Math.abs(mean) * given.find("cov").map(Setting::asFraction).orElse(1.0));
  }

  private boolean isSwitchedOff() {
    return spreads.size() == 1 && given.get(spreads.get(0)).asFraction() == 0;
  }

  /** The limit of the distribution as its spread goes to 0. */
  private double fixedValue() {
    if (given.has("log_std")) {
      return family.create(given.with("log_std", 1)).quantile(0.5);
    }
    boolean measured = family.measurementKeys().stream().anyMatch(given::has);
    if (!given.has("mean") && (measured || !isPlacedByCharacteristic())) {
      return meanWithoutTheSpread();
    }
    given.allowOnly("mean", spreads.get(0), "location", "min", "max");
    return given.has("mean")
        ? given.get("mean").asNumber()
        : characteristic.orElseThrow().required();
  }

  /** Native parameters and measurements have no spread to set, so the 0 is added to them. */
  private double meanWithoutTheSpread() {
    Map<String, Setting> rest = new LinkedHashMap<>(given.asMap());
    rest.remove(spreads.get(0));
    Marginal whole = family.create(Setting.of(rest).named(given.name()).alsoAllowing(OWN_KEYS));
    if (whole.factor().isDiscrete()) {
      throw given.get(spreads.get(0)).error("to hold a factor fixed, give it only one level");
    }
    return whole.mean();
  }

  private Marginal truncate(Marginal marginal, Setting bounds) {
    if (bounds.allowOnly("min", "max").asMap().isEmpty()) {
      throw bounds.error("give min, max or both");
    }
    double min = bounds.find("min").map(Setting::asNumber).orElse(Double.NEGATIVE_INFINITY);
    double max = bounds.find("max").map(Setting::asNumber).orElse(Double.POSITIVE_INFINITY);
    if (!isSwitchedOff()) {
      return bounds.blame(() -> Truncation.of(marginal, min, max));
    }
    if (marginal.mean() < min || marginal.mean() > max) {
      throw bounds.error(
          "the variable is held at " + Figures.of(marginal.mean(), 15) + ", outside these bounds");
    }
    return marginal;
  }

  private String text(String key) {
    return given.find(key).filter(value -> !value.isEmpty()).map(Setting::asText).orElse("");
  }
}
