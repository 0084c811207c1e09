package org.umaxpro.input.internal.family;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.api.input.Measurements;
import org.umaxpro.input.internal.marginal.ContinuousMarginal;
import org.umaxpro.input.internal.marginal.EmpiricalCurve;
import org.umaxpro.internal.text.Figures;

/** Measured values as they are, with no family fitted to them. */
@Component(property = "distribution.id=empirical")
public final class EmpiricalFamily implements MarginalFamily {
  private record Range(@Override int size, @Override double min, @Override double max)
      implements Measurements {
    @Override
    public boolean isEmpirical() {
      return true;
    }

    @Override
    public String summary() {
      return size
          + " values as measured, from "
          + Figures.of(min)
          + " to "
          + Figures.of(max)
          + "; it knows nothing beyond them";
    }

    @Override
    public List<String> caveats() {
      return List.of();
    }
  }

  @Override
  public String id() {
    return "empirical";
  }

  @Override
  public String description() {
    return "Measured values, and nothing beyond them: data";
  }

  @Override
  public Set<String> measurementKeys() {
    return Set.of("data");
  }

  @Override
  public Marginal create(Setting parameters) {
    double[] values = Measured.read(parameters.allowOnly("data").get("data"));
    var range = new Range(values.length, values[0], values[values.length - 1]);
    var curve = new EmpiricalCurve(values);
    return new ContinuousMarginal(
        id(), parameters(range, values), curve.mean(), curve.std(), curve, Optional.of(range));
  }

  /** Stored runs are matched on these, so a checksum stands for the values between the ends. */
  private static Map<String, Double> parameters(Range range, double[] values) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
    bytes.asDoubleBuffer().put(values);
    var checksum = new CRC32();
    checksum.update(bytes);
    Map<String, Double> parameters = new LinkedHashMap<>();
    parameters.put("size", (double) range.size());
    parameters.put("min", range.min());
    parameters.put("max", range.max());
    parameters.put("crc32", (double) checksum.getValue());
    return parameters;
  }
}
