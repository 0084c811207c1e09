package org.umaxpro.compare.internal.accuracy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SearchMethod;

/**
 * What samplers are compared on, with the choices of the study that it came from.
 *
 * @param cost the work of one evaluation, in units of about a tenth of a microsecond
 * @param source says in JSON whether the function is the model or a surrogate
 * @param cautions what every reader of the results must know about the function
 */
public record Problem(
    String name,
    InputModel inputs,
    List<String> responses,
    Function function,
    long cost,
    Analysis analysis,
    int size,
    Placement placement,
    Optional<SearchMethod> search,
    Map<String, Object> source,
    List<String> cautions) {

  /** Maps physical inputs to the responses, in their order. */
  interface Function {
    double[] at(double[] physical) throws RunFailedException;
  }

  int dimension() {
    return inputs.variables().size();
  }
}
