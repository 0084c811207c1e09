package org.umaxpro.statistics.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.analysis.CurveBands;
import org.umaxpro.internal.scale.Scale;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.statistics.internal.direct.Percentiles;
import org.umaxpro.statistics.internal.estimate.Description;

/** The bands of one curve response. */
final class Bands implements CurveBands {
  private final CommonAxis axis;
  private final double[] x;
  private final double[] mean;
  private final double[] std;
  private final Map<Double, double[]> percentiles = new LinkedHashMap<>();

  /** Starts bands whose every point is then {@link #set}. */
  Bands(CommonAxis axis, double[] x, List<Double> percents) {
    this.axis = axis;
    this.x = x;
    mean = new double[x.length];
    std = new double[x.length];
    percents.forEach(percent -> percentiles.put(percent, new double[x.length]));
  }

  /** Describes the values of all runs at one point, and sorts them. */
  void set(int point, double[] values) {
    Scale scale = Scale.of(values);
    mean[point] = scale.centre();
    std[point] = values.length > 1 ? scale.spread() : Double.NaN;
    Arrays.sort(values);
    percentiles.forEach((percent, band) -> band[point] = Percentiles.valueOf(values, percent));
  }

  @Override
  public String axis() {
    return axis.name();
  }

  @Override
  public int runs() {
    return axis.curves();
  }

  @Override
  public double[] x() {
    return x.clone();
  }

  @Override
  public double[] mean() {
    return mean.clone();
  }

  @Override
  public double[] std() {
    return std.clone();
  }

  @Override
  public List<Double> percents() {
    return List.copyOf(percentiles.keySet());
  }

  @Override
  public double[] percentile(double percent) {
    double[] band = percentiles.get(percent);
    if (band == null) {
      throw new InvalidInputException(
          "the percentile " + percent + " was not analysed; these were: " + percents());
    }
    return band.clone();
  }

  @Override
  public List<String> notes() {
    String unsupported =
        percents().stream()
            .filter(percent -> x.length > 0 && runs() < Percentiles.runsNeeded(percent))
            .map(
                percent ->
                    Description.key(percent) + " (needs " + Percentiles.runsNeeded(percent) + ")")
            .collect(Collectors.joining(", "));
    List<String> notes = new ArrayList<>(axis.notes());
    if (!unsupported.isEmpty()) {
      notes.add(
          Figures.count(runs(), "run")
              + " cannot support percentile "
              + unsupported
              + "; such a band is probably too narrow.");
    }
    return List.copyOf(notes);
  }
}
