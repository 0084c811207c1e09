package org.umaxpro.input.internal.nataf;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.InputModelFactory;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.Variable;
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
}
