package org.umaxpro.study.internal.definition;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.study.SamplingOverrides;

/**
 * A study as the engine knows it. Its parts are read on demand, so that a result folder opens
 * without the model's files, or the sampler that drew its design.
 */
public interface Definition {
  /** What the engine may advise, in the words of whoever defines studies this way. */
  enum Remedy {
    GIVE_SIZE,
    EXTEND,
    CANCEL,
    RETRY,
    RUN_ELSEWHERE
  }

  String name();

  /** Returns what the default result folder is named after. */
  String stem();

  /** Returns the file whose folder the study's paths start from. */
  Optional<Path> source();

  Providers providers();

  InputModel inputs();

  List<Correlation> correlations();

  Map<String, Double> constants();

  /** Returns the model; empty if there is none. */
  Optional<ModelDefinition> model();

  /**
   * Returns the model's settings as they were written, which is possible even if they are refused.
   */
  Map<String, Object> modelSettings();

  /** Returns the model's responses; with no model, those that the study is known to need. */
  List<String> expectedResponses();

  /** Returns what the study asks of runs with these responses. It is compiled once for them. */
  Questions questions(List<String> responses);

  /** Returns the analysis but for conditions that are text, and those conditions by name. */
  Analysis analysisWithoutConditions();

  Map<String, String> conditions();

  Optional<ReliabilityOptions> reliability();

  Execution execution();

  /** Returns the sampler and options for adding points, which need no imported file any more. */
  Sampling samplingToExtend(SamplingOverrides sizeAndSeed, Monitor monitor) throws IOException;

  /** Describes the study in its author's words alone, which needs no model. */
  Description description();

  /** Returns the text to store with runs on a design of this provenance; empty if there is none. */
  Optional<String> storedText(Map<String, Object> provenance);

  /** Reads a stored text as a study whose paths start where this one's do. */
  Optional<Definition> earlierVersion(Path stored) throws IOException;

  String words(Remedy remedy);

  InvalidInputException error(String problem);
}
