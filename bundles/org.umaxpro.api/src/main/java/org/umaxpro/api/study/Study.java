package org.umaxpro.api.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;

/** A validated study, with its seed decided. Immutable. */
@ProviderType
public interface Study {
  /** Returns the study's name, or else its file's. */
  String name();

  /** Returns the random inputs. */
  InputModel inputs();

  /** Returns the model; empty if the runs are made elsewhere and brought to {@link #analyze}. */
  Optional<ModelDefinition> model();

  /**
   * Returns what is to be estimated. With no model, it lacks the failure conditions, since only the
   * table of results names their responses.
   */
  Analysis analysis();

  /** Returns the sampler that draws and extends the designs. */
  Sampler sampler();

  /** Returns the request for the first replicate, with the seed. */
  SampleRequest request();

  /** Returns the number of independent designs. */
  int replicates();

  /** Draws or imports the unit designs, one for each replicate. */
  List<Design> designs(Monitor monitor);

  /**
   * Checks that the runs could start from here, as that the solver is installed.
   *
   * @throws InvalidInputException saying what is missing
   */
  void checkRunnable();

  /**
   * Returns the resolved study as maps, lists and values, keyed as {@code check --json} prints it.
   */
  Map<String, Object> toMap();

  /**
   * Returns the result folder to use when the user names none: the first of {@code STUDY-results},
   * {@code STUDY-results-2} and so on that holds this study's runs, or else the first that is free.
   */
  Path defaultFolder(Path parent, Monitor monitor) throws IOException;

  /**
   * Makes the runs that a result folder still lacks, and analyses them all. After any interruption,
   * the same call resumes.
   *
   * @throws InvalidInputException if the folder is not ours, is in use, or holds runs of another
   *     model, other inputs or another design; it is then left untouched
   * @throws CancellationException if cancelled; finished runs are kept
   */
  StudyResult run(Path folder, RunOptions options, Monitor monitor) throws IOException;

  /** Returns the folder to use for {@link #analyze} when the user names none, chosen likewise. */
  Path defaultAnalysisFolder(Path parent, Monitor monitor) throws IOException;

  /**
   * Analyses a table of this study's runs that were made elsewhere, and writes a result folder as a
   * run would. Columns are matched by name, and rows by run number or by their inputs.
   *
   * @throws InvalidInputException for a row that is not one of the study's runs, or a folder that
   *     holds anything but an earlier analysis of such a table
   */
  StudyResult analyze(Path table, Path folder, Monitor monitor) throws IOException;

  /**
   * Like {@link #analyze}, but takes the table's inputs as they are. The caller vouches that they
   * are a sample of the study's distributions.
   */
  StudyResult analyzeAsGiven(Path table, Path folder, Monitor monitor) throws IOException;
}
