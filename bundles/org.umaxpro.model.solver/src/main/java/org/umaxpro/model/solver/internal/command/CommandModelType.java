package org.umaxpro.model.solver.internal.command;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.ExpressionLanguage;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.model.ModelType;
import org.umaxpro.api.table.Tables;
import org.umaxpro.internal.model.Fingerprint;
import org.umaxpro.internal.model.NamedModelType;
import org.umaxpro.internal.model.Responses;
import org.umaxpro.internal.service.Services;
import org.umaxpro.model.solver.internal.output.RegexExtractor;
import org.umaxpro.model.solver.internal.program.CommandLine;
import org.umaxpro.model.solver.internal.program.ExitCodes;
import org.umaxpro.model.solver.internal.program.Program;
import org.umaxpro.model.solver.internal.program.Readings;
import org.umaxpro.model.solver.internal.template.InputFiles;
import org.umaxpro.model.solver.internal.template.NumberStyle;
import org.umaxpro.model.solver.internal.template.Placeholders;

/** The model type {@code command}. */
@Component(service = ModelType.class, property = "model.type=" + CommandModelType.ID)
public final class CommandModelType extends NamedModelType {
  static final String ID = "command";

  private final @Nullable Tables tables;

  /** For a plain class path. */
  public CommandModelType() {
    this(
        Services.required(ExpressionLanguage.class),
        Services.all(Tables.class).stream().findFirst().orElse(null));
  }

  /** For Declarative Services. */
  @Activate
  public CommandModelType(
      @Reference ExpressionLanguage language,
      @Reference(
              cardinality = ReferenceCardinality.OPTIONAL,
              policyOption = ReferencePolicyOption.GREEDY)
          @Nullable Tables tables) {
    super(ID, "Any program: input from templates, responses from its output", language);
    this.tables = tables;
  }

  @Override
  public ModelDefinition define(Setting section, ModelContext context) {
    section.allowOnly(Program.keys("command", "templates", "exit_codes", "fail_on"));
    var placeholders = new Placeholders(language, context, NumberStyle.EXACT);
    var files = new InputFiles(context, placeholders);
    files.addTemplates(section);
    files.addCopies(section);
    CommandLine command = CommandLine.read(section.get("command"), context, files);
    var program = new Program(section, command, files, placeholders);

    var fingerprint = new Fingerprint(ID);
    program.addCommandTo(fingerprint);
    Map<String, Setting> written =
        Responses.mapping(section.get("responses"), context, language, "u: {regex: 'u = (\\S+)'}");
    var responses =
        new Readings<>(written, setting -> CommandResponse.read(setting, files, tables));
    written.forEach(
        (name, setting) ->
            new TreeMap<>(setting.asMap()).forEach((k, v) -> fingerprint.add(name, k, v.asText())));
    ExitCodes exitCodes = ExitCodes.read(section);
    Optional<Setting> failure = section.find("fail_on");
    fingerprint.add(exitCodes.good().toString(), failure.map(Setting::asText).orElse(""));
    return new CommandModel(
        program, responses, exitCodes, failure.map(RegexExtractor::forText), fingerprint);
  }
}
