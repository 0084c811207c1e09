package org.umaxpro.compare.internal;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.SurrogateFitter;
import org.umaxpro.api.compare.Comparison;
import org.umaxpro.api.compare.ComparisonRequest;
import org.umaxpro.api.compare.Comparisons;
import org.umaxpro.api.compare.Uniformity;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.study.ResultFolder;
import org.umaxpro.api.study.Study;
import org.umaxpro.compare.internal.accuracy.Experiment;
import org.umaxpro.compare.internal.accuracy.Installed;
import org.umaxpro.compare.internal.accuracy.Problem;
import org.umaxpro.compare.internal.accuracy.Problems;
import org.umaxpro.compare.internal.uniformity.Survey;
import org.umaxpro.internal.service.Services;

/** Runs each experiment with the providers of the moment. */
@Component
public final class ComparisonService implements Comparisons {
  // Declarative Services replaces these lists as providers come and go, sorted by rising ranking.
  @Reference private volatile List<Sampler> samplers;
  @Reference private volatile List<SurrogateFitter> fitters;

  /** For Declarative Services, which injects the providers. */
  @Activate
  public ComparisonService(Map<String, Object> unusedProperties) {
    samplers = List.of();
    fitters = List.of();
  }

  /** For {@link ServiceLoader}. */
  public ComparisonService() {
    samplers = Services.all(Sampler.class);
    fitters = Services.all(SurrogateFitter.class);
  }

  @Override
  public Comparison compare(Study study, ComparisonRequest request, Monitor monitor) {
    return new Experiment(Problems.of(study), request, installed(), monitor).run();
  }

  @Override
  public Comparison compare(ResultFolder folder, ComparisonRequest request, Monitor monitor)
      throws IOException {
    Installed installed = installed();
    Problem problem = Problems.of(folder, installed.fitter(), monitor);
    return new Experiment(problem, request, installed, monitor).run();
  }

  @Override
  public Uniformity uniformity(
      Sampler sampler, SampleRequest request, int designs, Monitor monitor) {
    return new Survey(sampler, request, designs).run(monitor);
  }

  private Installed installed() {
    return new Installed(samplers, fitters);
  }
}
