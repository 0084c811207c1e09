package org.umaxpro.input.internal.nataf;

import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.InputModelFactory;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.api.input.Variable;
import org.umaxpro.input.internal.family.GumbelFamily;
import org.umaxpro.input.internal.family.LognormalFamily;
import org.umaxpro.input.internal.family.NormalFamily;
import org.umaxpro.input.internal.family.UniformFamily;
import org.umaxpro.input.internal.family.VariableForms;
import org.umaxpro.input.internal.family.WeibullFamily;
import org.umaxpro.input.internal.marginal.Truncation;

/** The service that joins marginals through a Gaussian copula. */
@Component
public final class Nataf implements InputModelFactory {
  @Override
  public InputModel create(List<Variable> variables, List<Correlation> correlations) {
    return new Copula(variables, correlations).toModel();
  }

  @Override
  public InputModel createRepaired(
      List<Variable> variables, List<Correlation> correlations, Monitor monitor) {
    var copula = new Copula(variables, correlations);
    copula.repair(monitor);
    return copula.toModel();
  }

  @Override
  public Marginal truncate(Marginal marginal, double lower, double upper) {
    return Truncation.of(marginal, lower, upper);
  }

  @Override
  public Marginal normal(double mean, double std) {
    return byMoments(new NormalFamily(), mean, std);
  }

  @Override
  public Marginal lognormal(double mean, double std) {
    return byMoments(new LognormalFamily(), mean, std);
  }

  @Override
  public Marginal gumbel(double mean, double std) {
    return byMoments(new GumbelFamily(), mean, std);
  }

  @Override
  public Marginal weibull(double mean, double std) {
    return byMoments(new WeibullFamily(), mean, std);
  }

  @Override
  public Marginal uniform(double min, double max) {
    return new UniformFamily().create(Map.of("min", min, "max", max));
  }

  @Override
  public Variable variable(String name, MarginalFamily family, Setting description) {
    return VariableForms.read(name, family, description);
  }

  private static Marginal byMoments(MarginalFamily family, double mean, double std) {
    Setting moments = Setting.of(Map.of("mean", mean, "std", std)).named(family.id());
    return VariableForms.read(family.id(), family, moments).marginal();
  }
}
