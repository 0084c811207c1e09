package org.umaxpro.input.internal.nataf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.group.Groups;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.text.Figures;

/** The Gaussian correlation matrix for a list of correlations, while it is checked or repaired. */
final class Copula {
  private static final int MOST_VARIABLES = 1000;
  private static final int MOST_REPAIRED = 200;
  private static final int MOST_NAMED = 20;
  private static final double SMALLEST_REPORTED_CHANGE = 1e-9;

  private final List<Variable> variables;
  private final Map<String, Integer> indices = new LinkedHashMap<>();
  private final Coefficients coefficients;
  private final @Nullable Correlation[][] asked;
  private final double[][] gaussian;

  Copula(List<Variable> variables, List<Correlation> correlations) {
    int size = variables.size();
    if (size < 1 || size > MOST_VARIABLES) {
      throw new InvalidInputException(
          "there are " + size + " variables, but there must be from 1 to " + MOST_VARIABLES);
    }
    this.variables = List.copyOf(variables);
    coefficients = new Coefficients(this.variables);
    asked = new Correlation[size][size];
    gaussian = new double[size][size];
    for (int i = 0; i < size; i++) {
      gaussian[i][i] = 1;
      if (indices.put(variables.get(i).name(), i) != null) {
        throw new InvalidInputException(
            "two variables are named " + Spelling.quote(variables.get(i).name()) + "; rename one");
      }
    }
    for (Correlation correlation : correlations) {
      try {
        add(correlation);
      } catch (InvalidInputException e) {
        throw correlation.location().map(e::orAt).orElse(e);
      }
    }
  }

  /** Returns the joint distribution, or refuses a matrix that is not positive definite. */
  InputModel toModel() {
    return new NatafModel(
        variables, gaussian, Cholesky.factor(gaussian).orElseThrow(this::contradiction));
  }

  /** Mends each group of correlated variables alone, so that independent ones stay so. */
  void repair(Monitor monitor) {
    for (List<Integer> group : Groups.of(gaussian)) {
      if (!Cholesky.isDefinite(gaussian, group)) {
        repair(group, monitor);
      }
    }
  }

  private void repair(List<Integer> group, Monitor monitor) {
    if (group.size() > MOST_REPAIRED) {
      throw new InvalidInputException(
          "the correlations of "
              + group.size()
              + " linked variables need repair, but the limit is "
              + MOST_REPAIRED
              + "; give a positive definite matrix");
    }
    double[][] block =
        group.stream()
            .map(i -> group.stream().mapToDouble(j -> gaussian[i][j]).toArray())
            .toArray(double[][]::new);
    double[][] nearest = NearestCorrelation.to(block, monitor);
    for (int a = 0; a < block.length; a++) {
      for (int b = a + 1; b < block.length; b++) {
        int i = group.get(a);
        int j = group.get(b);
        gaussian[i][j] = nearest[a][b];
        gaussian[j][i] = nearest[a][b];
        if (Math.abs(nearest[a][b] - block[a][b]) > SMALLEST_REPORTED_CHANGE) {
          monitor.warning(change(i, j));
        }
      }
    }
  }

  private String change(int i, int j) {
    Correlation given = asked[i][j];
    // A zero is the same in every kind, and its variables need not have a Pearson correlation.
    Correlation.Kind kind =
        given == null || given.value() == 0 ? Correlation.Kind.GAUSSIAN : given.kind();
    return "repair changed the "
        + kind.name().toLowerCase(Locale.ROOT)
        + " correlation between "
        + variables.get(i)
        + " and "
        + variables.get(j)
        + " from "
        + Figures.of(given == null ? 0 : given.value())
        + " to "
        + Figures.of(coefficients.fromGaussian(i, j, kind, gaussian[i][j]));
  }

  private void add(Correlation correlation) {
    int i = indexOf(correlation.first());
    int j = indexOf(correlation.second());
    if (asked[i][j] != null) {
      throw new InvalidInputException(
          "the correlation between "
              + variables.get(i)
              + " and "
              + variables.get(j)
              + " is given twice; keep one");
    }
    asked[i][j] = correlation;
    asked[j][i] = correlation;
    gaussian[i][j] = coefficients.toGaussian(i, j, correlation.kind(), correlation.value());
    gaussian[j][i] = gaussian[i][j];
  }

  private int indexOf(String name) {
    Integer index = indices.get(name);
    if (index == null) {
      throw new InvalidInputException(
          "a correlation names "
              + Spelling.quote(name)
              + ", which is no variable."
              + Spelling.suggest(name, indices.keySet())
              + " Variables: "
              + names(List.copyOf(indices.values())));
    }
    return index;
  }

  private InvalidInputException contradiction() {
    List<Integer> involved = Cholesky.conflict(gaussian);
    double[][] asGiven = new double[variables.size()][variables.size()];
    Optional<Location> place = Optional.empty();
    boolean unlisted = false;
    for (int i : involved) {
      for (int j : involved) {
        Correlation given = asked[i][j];
        asGiven[i][j] = i == j ? 1 : given == null ? 0 : given.value();
        unlisted |= i != j && given == null;
        place = place.isEmpty() && given != null ? given.location() : place;
      }
    }
    var error =
        new InvalidInputException(
            "the correlations among "
                + names(involved)
                + " cannot hold together: their matrix is not positive definite"
                + (Cholesky.isDefinite(asGiven, involved)
                    ? " in Gaussian space, where these distributions need stronger coefficients"
                        + " than those given"
                    : "")
                + (unlisted ? " (a pair that is not listed counts as 0)" : "")
                + ". Change them, or ask for repair to use the nearest valid matrix");
    return place.map(error::orAt).orElse(error);
  }

  private String names(List<Integer> chosen) {
    return chosen.stream()
            .limit(MOST_NAMED)
            .map(i -> variables.get(i).name())
            .collect(Collectors.joining(", "))
        + (chosen.size() > MOST_NAMED ? " and " + (chosen.size() - MOST_NAMED) + " more" : "");
  }
}
