package org.umaxpro.study.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.umaxpro.api.Monitor;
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
import org.umaxpro.api.study.ResultFolder;
import org.umaxpro.api.study.SamplingOverrides;
import org.umaxpro.api.study.Studies;
import org.umaxpro.api.study.Study;
import org.umaxpro.api.study.StudyDefinition;
import org.umaxpro.api.table.Tables;
import org.umaxpro.internal.service.Services;
import org.umaxpro.study.internal.code.CodeDefinition;
import org.umaxpro.study.internal.definition.Providers;
import org.umaxpro.study.internal.file.StudyFile;
import org.umaxpro.study.internal.folder.Layout;
import org.umaxpro.study.internal.folder.Manifest;

/** Opens studies with the providers of the moment, so a swapped bundle shows in the next one. */
@Component
public final class StudyService implements Studies {
  private final InputModelFactory inputs;
  private final ExpressionLanguage expressions;
  private final DesignFiles designFiles;
  private final Tables tables;
  private final Analyzer analyzer;
  private final CurveAnalyzer curves;

  // Constructors take only static references. Declarative Services replaces these lists whenever
  // a provider comes or goes, and sorts them by rising ranking.
  @Reference private volatile List<Sampler> samplers;
  @Reference private volatile List<MarginalFamily> families;
  @Reference private volatile List<ModelType> modelTypes;
  @Reference private volatile List<ExecutorType> executors;
  @Reference private volatile List<ReliabilityMethod> methods;
  @Reference private volatile List<SurrogateFitter> fitters;
  @Reference private volatile List<ReportWriter> reports;

  @Activate
  public StudyService(
      @Reference InputModelFactory inputs,
      @Reference ExpressionLanguage expressions,
      @Reference DesignFiles designFiles,
      @Reference Tables tables,
      @Reference Analyzer analyzer,
      @Reference CurveAnalyzer curves) {
    this.inputs = inputs;
    this.expressions = expressions;
    this.designFiles = designFiles;
    this.tables = tables;
    this.analyzer = analyzer;
    this.curves = curves;
    samplers = List.of();
    families = List.of();
    modelTypes = List.of();
    executors = List.of();
    methods = List.of();
    fitters = List.of();
    reports = List.of();
  }

  /** For {@link ServiceLoader}. */
  public StudyService() {
    this(
        Services.required(InputModelFactory.class),
        Services.required(ExpressionLanguage.class),
        Services.required(DesignFiles.class),
        Services.required(Tables.class),
        Services.required(Analyzer.class),
        Services.required(CurveAnalyzer.class));
    samplers = reversed(Services.all(Sampler.class));
    families = reversed(Services.all(MarginalFamily.class));
    modelTypes = reversed(Services.all(ModelType.class));
    executors = reversed(Services.all(ExecutorType.class));
    methods = reversed(Services.all(ReliabilityMethod.class));
    fitters = reversed(Services.all(SurrogateFitter.class));
    reports = reversed(Services.all(ReportWriter.class));
  }

  @Override
  public Study read(Path file, SamplingOverrides overrides, Monitor monitor) throws IOException {
    return read(file, overrides, Map.of(), monitor);
  }

  @Override
  public Study read(
      Path file, SamplingOverrides overrides, Map<String, Double> constants, Monitor monitor)
      throws IOException {
    // The paths in a result folder's copy of a study still start from where the original is.
    var around = new Layout(file.resolveSibling(""));
    Path source =
        around.study().equals(file)
            ? Manifest.find(around).flatMap(Manifest::source).orElse(file)
            : file;
    Monitor once = new WarnOnce(monitor);
    var definition = new StudyFile(file, source, overrides, constants, providers(), once);
    var study = new DefinedStudy(definition, definition.sampling(once));
    definition.model().ifPresent(model -> definition.warnOfUnusedVariables(model, once));
    return study;
  }

  @Override
  public Study define(StudyDefinition parts, Monitor monitor) {
    Monitor once = new WarnOnce(monitor);
    var definition = new CodeDefinition(parts, providers(), once);
    try {
      return new DefinedStudy(definition, definition.sampling(once));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public ResultFolder open(Path folder) throws IOException {
    var layout = new Layout(folder);
    Manifest.read(layout);
    return new StoredStudy(layout, providers());
  }

  private Providers providers() {
    return new Providers(
        reversed(samplers),
        reversed(families),
        reversed(modelTypes),
        reversed(executors),
        reversed(methods),
        inputs,
        expressions,
        designFiles,
        tables,
        analyzer,
        curves,
        reversed(fitters).stream().findFirst(),
        reversed(reports).stream().findFirst());
  }

  private static <T> List<T> reversed(List<T> list) {
    List<T> copy = new ArrayList<>(list);
    Collections.reverse(copy);
    return List.copyOf(copy);
  }
}
