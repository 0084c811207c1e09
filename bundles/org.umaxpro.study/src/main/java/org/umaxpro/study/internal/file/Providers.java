package org.umaxpro.study.internal.file;

import java.util.List;
import java.util.Optional;
import org.umaxpro.api.Provider;
import org.umaxpro.api.Setting;
import org.umaxpro.api.analysis.Analyzer;
import org.umaxpro.api.analysis.SurrogateFitter;
import org.umaxpro.api.design.DesignFiles;
import org.umaxpro.api.execution.ExecutorType;
import org.umaxpro.api.input.InputModelFactory;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.api.model.ExpressionLanguage;
import org.umaxpro.api.model.ModelType;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.study.ReportWriter;

/** The services installed when a study was opened. Lists start with the highest ranking. */
public record Providers(
    List<Sampler> samplers,
    List<MarginalFamily> families,
    List<ModelType> modelTypes,
    List<ExecutorType> executors,
    InputModelFactory inputs,
    ExpressionLanguage expressions,
    DesignFiles designFiles,
    Analyzer analyzer,
    Optional<SurrogateFitter> fitter,
    Optional<ReportWriter> report) {

  /** Picks the provider that a setting names. */
  static <T extends Provider> T named(Setting id, String kind, List<T> installed) {
    return id.blame(() -> Provider.select(kind, id.asText(), installed));
  }
}
