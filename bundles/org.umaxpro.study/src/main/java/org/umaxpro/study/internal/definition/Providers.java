package org.umaxpro.study.internal.definition;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.umaxpro.api.Provider;
import org.umaxpro.api.Setting;
import org.umaxpro.api.analysis.Analyzer;
import org.umaxpro.api.analysis.SurrogateFitter;
import org.umaxpro.api.design.DesignFiles;
import org.umaxpro.api.execution.ExecutorType;
import org.umaxpro.api.input.InputModelFactory;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.api.model.CurveAnalyzer;
import org.umaxpro.api.model.ExpressionLanguage;
import org.umaxpro.api.model.ModelType;
import org.umaxpro.api.reliability.ReliabilityMethod;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.study.ReportWriter;
import org.umaxpro.api.table.Tables;

/** The services installed when a study was opened. Lists start with the highest ranking. */
public record Providers(
    List<Sampler> samplers,
    List<MarginalFamily> families,
    List<ModelType> modelTypes,
    List<ExecutorType> executors,
    List<ReliabilityMethod> methods,
    InputModelFactory inputs,
    ExpressionLanguage expressions,
    DesignFiles designFiles,
    Tables tables,
    Analyzer analyzer,
    CurveAnalyzer curves,
    Optional<SurrogateFitter> fitter,
    Optional<ReportWriter> report) {

  /** Returns these providers with a host's own, which hide any others of their ids. */
  public Providers preferring(Optional<Sampler> sampler, Optional<ReliabilityMethod> method) {
    return new Providers(
        Stream.concat(sampler.stream(), samplers.stream()).toList(),
        families,
        modelTypes,
        executors,
        Stream.concat(method.stream(), methods.stream()).toList(),
        inputs,
        expressions,
        designFiles,
        tables,
        analyzer,
        curves,
        fitter,
        report);
  }

  /** Picks the provider that a setting names. */
  public static <T extends Provider> T named(Setting id, String kind, List<T> installed) {
    return id.blame(() -> Provider.select(kind, id.asText(), installed));
  }
}
