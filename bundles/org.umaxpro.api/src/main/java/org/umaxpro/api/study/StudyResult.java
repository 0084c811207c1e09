package org.umaxpro.api.study;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.sampling.Design;

/** What a study has found so far. Immutable. */
@ProviderType
public interface StudyResult {
  /** Returns the study's name. */
  String name();

  /** Returns the result folder. */
  Path folder();

  /** Returns the random inputs. */
  InputModel inputs();

  /** Returns the unit points of all replicates, in the order of the runs. */
  Design design();

  /** Returns the runs, including the failed and the missing. */
  Runs runs();

  /** Returns the estimates; empty if the study was detached or stopped with runs unmade. */
  Optional<Summary> summary();

  /** Returns the study file as it was run, with its seed. */
  String studyText();

  /** Returns everything as maps, lists and values, keyed as in summary.json. */
  Map<String, Object> toMap();
}
