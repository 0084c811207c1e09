package org.umaxpro.study.internal.run;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.CurveBands;
import org.umaxpro.api.analysis.Reliability;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.api.study.StudyStatus;
import org.umaxpro.study.internal.definition.Definition;
import org.umaxpro.study.internal.evidence.InputCheck;
import org.umaxpro.study.internal.folder.FolderStore;
import org.umaxpro.study.internal.folder.Manifest;
import org.umaxpro.study.internal.folder.Store;

/** Analyses a study's runs, unless more are awaited from a cluster, and stores the result. */
record Publisher(Definition study, Optional<ModelDefinition> model, Store store, Monitor monitor) {
  StudyResult publish(Status status, Analysis asked, Optional<Reliability> refined)
      throws IOException {
    Manifest manifest = store.manifest();
    Analysis analysis = withEvidence(asked, status.runs(), refined);
    Optional<Summary> summary = Optional.empty();
    Map<String, CurveBands> bands = Map.of();
    if (status.state() == StudyStatus.State.FINISHED
        || status.state() == StudyStatus.State.INCOMPLETE) {
      summary =
          Optional.of(
              study
                  .providers()
                  .analyzer()
                  .analyze(study.inputs(), status.runs(), analysis, monitor));
      bands = Bands.of(store, study.providers().curves(), analysis.percentiles(), monitor);
    }
    List<String> outputs =
        Stream.concat(manifest.responses().stream(), manifest.outputs().curves().stream()).toList();
    var result =
        new Result(
            study.description().of(outputs, model),
            status,
            store instanceof FolderStore ? Optional.of(store.layout().root()) : Optional.empty(),
            study.inputs(),
            analysis,
            study.reliability(),
            store.ledger().plan(),
            summary,
            bands,
            study.storedText(manifest.sampling()).orElse(""));
    manifest.outputs().presentDoubts().forEach(monitor::warning);
    if (store instanceof FolderStore folder) {
      ResultFiles.write(folder, result, study.providers(), monitor);
    }
    return result;
  }

  private Analysis withEvidence(Analysis asked, Runs runs, Optional<Reliability> refined) {
    Analysis analysis = asked.withSeed(store.manifest().seed());
    if (store.manifest().hasGivenDesign()) {
      analysis = InputCheck.of(study.inputs(), runs).appliedTo(analysis);
    }
    return refined
        .map(found -> new History(study).complete(found, store.ledger().milestones()))
        .map(analysis::withReliability)
        .orElse(analysis);
  }
}
