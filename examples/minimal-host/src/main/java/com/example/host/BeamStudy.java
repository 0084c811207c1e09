package com.example.host;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.InputModelFactory;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;

/** The 95th percentile of a cantilever's tip deflection, under an uncertain load and modulus. */
@Component(property = "study=beam")
public final class BeamStudy implements Runnable {
  private final Sampler sampler;
  private final InputModel inputs;

  @Activate
  public BeamStudy(
      @Reference(target = "(&(sampler.latin=true)(sampler.uniform=true))") Sampler sampler,
      @Reference(target = "(distribution.id=lognormal)") MarginalFamily lognormal,
      @Reference InputModelFactory nataf) {
    var load = Variable.of("F", lognormal.create(Map.of("mean", 10e3, "cov", 0.2)));
    var modulus = Variable.of("E", lognormal.create(Map.of("mean", 210e3, "cov", 0.05)));
    this.sampler = sampler;
    this.inputs = nataf.create(List.of(load, modulus), List.of());
  }

  /** F L^3 / (3 E I), in N and mm. */
  private static double deflection(double[] x) {
    return x[0] * 2000 * 2000 * 2000 / (3 * x[1] * 2.5e7);
  }

  @Override
  public void run() {
    var request = SampleRequest.of(200, 2).withSeed(1).withPlacement(Placement.RANDOM);
    Stream<double[]> points = Arrays.stream(sampler.sample(request).toArray());
    double[] y =
        points.map(inputs::toPhysical).mapToDouble(BeamStudy::deflection).sorted().toArray();
    double p95 = (y[189] + y[190]) / 2;
    System.out.printf(Locale.ROOT, "95th percentile by %s: %.3f mm%n", sampler.id(), p95);
  }
}
