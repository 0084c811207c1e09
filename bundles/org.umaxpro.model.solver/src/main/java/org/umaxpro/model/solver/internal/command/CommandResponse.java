package org.umaxpro.model.solver.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.run.Excerpts;
import org.umaxpro.model.solver.internal.output.Extractor;
import org.umaxpro.model.solver.internal.output.Findings;
import org.umaxpro.model.solver.internal.output.JsonExtractor;
import org.umaxpro.model.solver.internal.output.OutputFiles;
import org.umaxpro.model.solver.internal.output.Reduction;
import org.umaxpro.model.solver.internal.output.RegexExtractor;
import org.umaxpro.model.solver.internal.output.TableExtractor;
import org.umaxpro.model.solver.internal.template.InputFile;
import org.umaxpro.model.solver.internal.template.InputFiles;
import org.umaxpro.model.solver.internal.template.StudyPaths;

/** Where a program writes one response, and how to find it there. */
record CommandResponse(String file, Extractor extractor, Optional<Reduction> reduction) {
  private static final List<String> WAYS = List.of("regex", "pointer", "column");

  static CommandResponse read(Setting setting, InputFiles inputs) {
    if (!setting.isMapping()) {
      throw setting.error("say where the number is, as in {file: out.txt, regex: 'u = (\\S+)'}");
    }
    if (setting.has("json")) {
      throw setting.get("json").error("the key for a JSON pointer is 'pointer'");
    }
    setting.allowOnly("file", "regex", "pointer", "column", "row", "reduce");
    List<String> ways = WAYS.stream().filter(setting::has).toList();
    if (ways.size() != 1) {
      throw setting.error("give just one of regex, pointer (into JSON) and column (of a table)");
    }
    if (setting.has("row") && (!setting.has("column") || setting.has("reduce"))) {
      throw setting.get("row").error("a row goes with a column, in place of reduce");
    }
    String file = setting.find("file").map(StudyPaths::inRunFolder).orElse(ExternalModel.STDOUT);
    if (inputs.named(file).filter(InputFile::isCopy).isPresent()) {
      throw setting.error(
          file
              + " is also copied into each run's folder, where its old content would pass for a"
              + " result if the program wrote nothing; leave it out of 'files'");
    }
    Setting way = setting.get(ways.get(0));
    Extractor extractor =
        switch (ways.get(0)) {
          case "regex" -> RegexExtractor.forNumber(way);
          case "pointer" -> new JsonExtractor(way);
          default -> new TableExtractor(way, setting.find("row"));
        };
    return new CommandResponse(
        file, extractor, setting.find("reduce").map(choice -> choice.asChoice(Reduction.class)));
  }

  double collect(String name, Path folder) throws IOException, RunFailedException {
    Path output = OutputFiles.require(folder, file, extractor.maxBytes());
    try {
      return extractor.extract(output, new Findings(reduction));
    } catch (RunFailedException e) {
      String errors = Excerpts.tail(folder.resolve(ExternalModel.STDERR));
      throw new RunFailedException(
          name
              + " in "
              + file
              + ": "
              + e.reason()
              + (errors.isEmpty() ? "" : "; stderr: " + errors));
    }
  }
}
