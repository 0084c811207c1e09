package org.umaxpro.model.solver.internal.dakota;

import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.ExpressionLanguage;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.model.ModelType;
import org.umaxpro.internal.model.Fingerprint;
import org.umaxpro.internal.model.Lists;
import org.umaxpro.internal.model.NamedModelType;
import org.umaxpro.internal.model.Responses;
import org.umaxpro.internal.service.Services;
import org.umaxpro.model.solver.internal.program.CommandLine;
import org.umaxpro.model.solver.internal.program.ExitCodes;
import org.umaxpro.model.solver.internal.program.Program;
import org.umaxpro.model.solver.internal.template.InputFiles;
import org.umaxpro.model.solver.internal.template.NumberStyle;
import org.umaxpro.model.solver.internal.template.Placeholders;
import org.umaxpro.model.solver.internal.template.StudyPaths;

/** The model type {@code dakota-driver}. */
@Component(service = ModelType.class, property = "model.type=" + DakotaModelType.ID)
public final class DakotaModelType extends NamedModelType {
  static final String ID = "dakota-driver";

  /** For a plain class path. */
  public DakotaModelType() {
    this(Services.required(ExpressionLanguage.class));
  }

  /** For Declarative Services. */
  @Activate
  public DakotaModelType(@Reference ExpressionLanguage language) {
    super(ID, "An analysis driver written for Dakota, unchanged", language);
  }

  @Override
  public ModelDefinition define(Setting section, ModelContext context) {
    if (section.has("aprepro")) {
      throw section
          .get("aprepro")
          .error("write 'format: aprepro' for that kind of parameters file");
    }
    section.allowOnly(
        Program.keys(
            "command",
            "format",
            "parameters_file",
            "results_file",
            "verbatim",
            "analysis_components",
            StateVariables.KEY,
            "exit_codes"));
    var placeholders = new Placeholders(language, context, NumberStyle.EXACT);
    var files = new InputFiles(context, placeholders);
    files.addCopies(section);
    CommandLine command = CommandLine.read(section.get("command"), context, files);
    var program = new Program(section, command, files, placeholders);
    var call =
        new DakotaModel.Call(
            section.find("parameters_file").map(StudyPaths::inRunFolder).orElse("params.in"),
            section.find("results_file").map(StudyPaths::inRunFolder).orElse("results.out"),
            section.find("verbatim").map(Setting::asBoolean).orElse(false),
            context.folder().toAbsolutePath().normalize());
    if (call.parametersName().equals(call.resultsName())) {
      throw section.error("parameters_file and results_file are the same; rename one");
    }
    var parameters =
        new ParametersFile(
            section
                .find("format")
                .map(f -> f.asChoice(ParametersFile.Format.class))
                .orElse(ParametersFile.Format.STANDARD),
            Responses.list(section.get("responses"), context, language),
            command.executable().written().asText().replaceAll("\\s", "_"),
            section.find("analysis_components").map(Lists::items).orElse(List.of()).stream()
                .map(Setting::asText)
                .toList(),
            StateVariables.read(section, context, program));
    ExitCodes exitCodes = ExitCodes.read(section);

    var fingerprint = new Fingerprint(ID);
    program.addCommandTo(fingerprint);
    fingerprint.add(call.parametersName(), call.resultsName(), Boolean.toString(call.verbatim()));
    fingerprint.add(parameters.format().name(), exitCodes.good().toString());
    fingerprint.add(parameters.responses().toArray(String[]::new));
    fingerprint.add(parameters.components().toArray(String[]::new));
    // Without the key they follow from the files, and the study keeps its fingerprint of 1.0.
    if (section.has(StateVariables.KEY) && !parameters.state().isEmpty()) {
      fingerprint.add(parameters.state().keySet().toArray(String[]::new));
    }
    return new DakotaModel(program, call, parameters, exitCodes, context, fingerprint);
  }
}
