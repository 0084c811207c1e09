package com.example.host;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.input.InputModelFactory;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.model.InputPoint;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.study.FunctionModel;
import org.umaxpro.api.study.Studies;
import org.umaxpro.api.study.Study;
import org.umaxpro.api.study.StudyDefinition;

/** A cantilever's tip deflection, under an uncertain load and modulus. */
@Component(property = "study=beam")
public final class BeamStudy implements Runnable {
  private final Study study;

  @Activate
  public BeamStudy(
      @Reference(target = "(&(sampler.latin=true)(sampler.uniform=true))") Sampler sampler,
      @Reference InputModelFactory inputs,
      @Reference Studies studies) {
    var load = Variable.of("F", inputs.lognormal(10e3, 2e3));
    var modulus = Variable.of("E", inputs.lognormal(210e3, 10.5e3));
    study =
        studies.define(
            StudyDefinition.of("Cantilever", List.of(load, modulus))
                .withModel(FunctionModel.of("w", BeamStudy::deflection))
                .withSampler(sampler)
                .withDesign(200, 1)
                .withFailure("sags", "w > 6.5"));
  }

  /** F L^3 / (3 E I), in N and mm. */
  private static double deflection(InputPoint x) {
    return x.get("F") * 2000 * 2000 * 2000 / (3 * x.get("E") * 2.5e7);
  }

  @Override
  public void run() {
    try {
      var answers = study.run().summary().orElseThrow().answers();
      print("95th percentile by " + study.sampler().id(), answers.percentile("w", 95), " mm");
      print("Probability of sagging", answers.failureProbability("sags"), "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void print(String what, Estimate estimate, String unit) {
    System.out.printf(
        Locale.ROOT,
        "%s: %.3f%s%n  95%% interval: %.3f to %.3f%n",
        what,
        estimate.value(),
        unit,
        estimate.low(),
        estimate.high());
  }
}
