package org.umaxpro.model.solver.internal.calculix;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.ExpressionLanguage;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.model.ModelType;
import org.umaxpro.internal.model.Fingerprint;
import org.umaxpro.internal.model.NamedModelType;
import org.umaxpro.internal.model.Responses;
import org.umaxpro.internal.run.SearchPath;
import org.umaxpro.internal.service.Services;
import org.umaxpro.model.solver.internal.program.CommandLine;
import org.umaxpro.model.solver.internal.program.Executable;
import org.umaxpro.model.solver.internal.program.Program;
import org.umaxpro.model.solver.internal.program.Readings;
import org.umaxpro.model.solver.internal.template.InputFiles;
import org.umaxpro.model.solver.internal.template.Placeholders;
import org.umaxpro.model.solver.internal.template.StudyPaths;

/** The model type {@code calculix}. */
@Component(service = ModelType.class, property = "model.type=" + CalculixModelType.ID)
public final class CalculixModelType extends NamedModelType {
  static final String ID = "calculix";

  private static final String EXAMPLE =
      "tip: {result: displacement, set: TIP, component: z, reduce: max}";

  /** For a plain class path. */
  public CalculixModelType() {
    this(Services.required(ExpressionLanguage.class));
  }

  /** For Declarative Services. */
  @Activate
  public CalculixModelType(@Reference ExpressionLanguage language) {
    super(
        ID,
        "A CalculiX deck with placeholders: displacements, forces, stresses, temperatures, modes",
        language);
  }

  @Override
  public ModelDefinition define(Setting section, ModelContext context) {
    section.allowOnly(Program.keys("deck", "executable"));
    var placeholders = new Placeholders(language, context, DeckNumbers.STYLE);
    var files = new InputFiles(context, placeholders);
    Setting written = section.get("deck");
    Path path = StudyPaths.existing(written, context);
    String job = jobName(path);
    DeckOutline deck =
        written.blame(
            () -> {
              try {
                return DeckReader.read(path, job + ".inp", files, context.monitor());
              } catch (IOException | UncheckedIOException e) {
                throw written.error("cannot read " + path + ": " + e);
              }
            });
    files.addCopies(section);

    Map<String, Setting> responses =
        Responses.mapping(section.get("responses"), context, language, EXAMPLE);
    var cautions = new Cautions(deck, context.monitor());
    var queries = new Readings<>(responses, new Queries(deck, cautions)::read);
    responses.values().forEach(cautions::checkStart);
    var fingerprint = new Fingerprint(ID);
    Map<String, String> errata = new LinkedHashMap<>();
    queries
        .all()
        .forEach(
            (name, reading) -> {
              if (reading instanceof Query query) {
                Setting setting = section.get("responses").get(name);
                fingerprint.add(name, FirstRelease.canonical(query, setting, deck));
                FirstRelease.erratum(query, setting, deck)
                    .ifPresent(reason -> errata.put(name, reason));
              } else {
                fingerprint.add(name, reading.canonical());
              }
            });

    Setting program =
        section
            .find("executable")
            .orElseGet(() -> Setting.of(usualProgram()).named(section.name()));
    var command =
        new CommandLine(
            Executable.locate(program, context, files), List.of(Setting.of("-i"), Setting.of(job)));
    return new CalculixModel(
        new Program(section, command, files, placeholders),
        job,
        queries,
        deck,
        errata,
        fingerprint);
  }

  /** ccx cuts a job's name at a blank for some of its files, and not for others. */
  private static String jobName(Path deck) {
    String stem = String.valueOf(deck.getFileName()).replaceFirst("(?i)\\.inp$", "");
    return stem.matches("\\w[\\w-]{0,60}") ? stem : "job";
  }

  /** CalculiX's own downloads call the program ccx_2.22 or the like. */
  private static String usualProgram() {
    if (SearchPath.find("ccx").isPresent()) {
      return "ccx";
    }
    return SearchPath.folders(Map.of()).stream()
        .flatMap(folder -> Stream.ofNullable(folder.list()).flatMap(Stream::of))
        .filter(name -> name.matches("ccx_(2\\.\\d\\d(_MT)?|static|dynamic)(\\.exe)?"))
        .max(Comparator.naturalOrder())
        .orElse("ccx");
  }
}
