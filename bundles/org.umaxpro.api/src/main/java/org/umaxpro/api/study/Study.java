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
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;

/**
 * A validated study, with its seed decided. Immutable.
 *
 * @since 1.0
 */
@ProviderType
public interface Study {
  /** {@return the study's name, or else its file's} */
  String name();

  /**
   * Returns the problem as its author stated it.
   *
   * @return the description
   * @since 1.1
   */
  StudyDescription description();

  /** {@return the random inputs} */
  InputModel inputs();

  /** {@return the model; empty if the runs are made elsewhere} */
  Optional<ModelDefinition> model();

  /**
   * {@return what is to be estimated} A study file with no model lacks the failure conditions here,
   * since only the table of results names their responses.
   */
  Analysis analysis();

  /**
   * Returns what is asked of a reliability method.
   *
   * @return the options; empty if no method is used
   * @since 1.1
   */
  Optional<ReliabilityOptions> reliabilityOptions();

  /**
   * Returns where the design comes from.
   *
   * @return the plan; empty if the study has no design
   * @since 1.1
   */
  Optional<SamplingPlan> sampling();

  /**
   * Returns the sampler that draws and extends the designs.
   *
   * @return the sampler
   * @throws InvalidInputException if the study has no design
   */
  Sampler sampler();

  /**
   * Returns the request for the first replicate.
   *
   * @return the request, with the seed
   * @throws InvalidInputException if the study has no design
   */
  SampleRequest request();

  /**
   * Counts the independent designs.
   *
   * @return at least 1
   * @throws InvalidInputException if the study has no design
   */
  int replicates();

  /**
   * Draws or imports the unit designs.
   *
   * @param monitor receives progress and warnings, and can cancel
   * @return one design for each replicate
   * @throws InvalidInputException if the study has no design
   */
  List<Design> designs(Monitor monitor);

  /**
   * Checks that the runs could start from here, as that the solver is installed.
   *
   * @throws InvalidInputException saying what is missing
   */
  void checkRunnable();

  /** {@return a view as maps, lists and values, keyed as {@code check --json} prints it} */
  Map<String, Object> toMap();

  /**
   * Chooses the result folder to use when the user names none.
   *
   * @param parent where to look
   * @param monitor is warned if a folder of this name holds another version of the study
   * @return the first of {@code STUDY-results}, {@code STUDY-results-2} and so on that holds this
   *     study's runs, or else the first that is free
   * @throws IOException if the folders cannot be read
   */
  Path defaultFolder(Path parent, Monitor monitor) throws IOException;

  /**
   * Runs the study in memory. Nothing is kept, so an interruption loses the runs. A solver works in
   * a temporary folder, which a cluster may not see.
   *
   * @param options how to make the runs
   * @param monitor receives progress and warnings, and can cancel
   * @return the result
   * @throws InvalidInputException if the study cannot run
   * @throws CancellationException if cancelled
   * @throws IOException if the model cannot be reached
   * @since 1.1
   */
  StudyResult run(RunOptions options, Monitor monitor) throws IOException;

  /**
   * Runs the study in memory, with no options and no monitor.
   *
   * @return the result
   * @throws InvalidInputException if the study cannot run, or its first runs all fail
   * @throws CancellationException if the thread is interrupted
   * @throws IOException if the model cannot be reached
   * @since 1.1
   */
  default StudyResult run() throws IOException {
    StudyResult result = run(RunOptions.defaults(), Monitor.NONE);
    Runs runs = result.runs();
    if (runs.count(Runs.Status.OK) == 0 && runs.count(Runs.Status.FAILED) > 0) {
      // An empty summary would not tell the caller that the model has a mistake.
      throw new InvalidInputException(
          name() + ": the first runs all failed; mend the model. Run 1: " + runs.reason(0));
    }
    return result;
  }

  /**
   * Makes the runs that a result folder still lacks, and analyses them all. After any interruption,
   * the same call resumes.
   *
   * @param folder the result folder, which is created if need be
   * @param options how to make the runs
   * @param monitor receives progress and warnings, and can cancel
   * @return the result, which the folder also stores
   * @throws InvalidInputException if the folder is not ours, is in use, or holds runs of another
   *     model, other inputs or another design; it is then left untouched. Also for a {@link
   *     FunctionModel} that has no {@linkplain FunctionModel#withVersion version}
   * @throws CancellationException if cancelled; finished runs are kept
   * @throws IOException if the folder cannot be read or written
   */
  StudyResult run(Path folder, RunOptions options, Monitor monitor) throws IOException;

  /**
   * Opens the study in memory, for a host that holds the loop. Nothing runs yet.
   *
   * @param options how to make the runs
   * @param monitor receives progress and warnings, and can cancel
   * @return a session that the caller closes
   * @throws IOException if the model cannot be reached
   * @since 1.1
   */
  StudySession open(RunOptions options, Monitor monitor) throws IOException;

  /**
   * Opens the study in a result folder, for a host that holds the loop. Nothing runs yet.
   *
   * @param folder the result folder, which is created if need be
   * @param options how to make the runs
   * @param monitor receives progress and warnings, and can cancel
   * @return a session that the caller closes
   * @throws InvalidInputException if the folder may not be used, as for {@link #run(Path,
   *     RunOptions, Monitor)}
   * @throws IOException if the folder cannot be read or written
   * @since 1.1
   */
  StudySession open(Path folder, RunOptions options, Monitor monitor) throws IOException;

  /**
   * Chooses a folder for runs made elsewhere, as {@link #defaultFolder} does.
   *
   * @param parent where to look
   * @param monitor is warned if a folder of this name holds another version of the study
   * @return the folder
   * @throws IOException if the folders cannot be read
   */
  Path defaultAnalysisFolder(Path parent, Monitor monitor) throws IOException;

  /**
   * Analyses a table of this study's runs that were made elsewhere, and writes a result folder as a
   * run would. Columns are matched by name, and rows by run number or by their inputs. The runs add
   * to those that the folder has.
   *
   * @param table the results
   * @param folder the result folder
   * @param monitor receives progress and warnings, and can cancel
   * @return the result
   * @throws InvalidInputException for a row that is not one of the study's runs, or a folder that
   *     holds anything but this study's runs made elsewhere
   * @throws IOException if the folder cannot be read or written
   */
  default StudyResult analyze(Path table, Path folder, Monitor monitor) throws IOException {
    return analyze(List.of(table), folder, monitor);
  }

  /**
   * Analyses several batches, as if one after another. A number fills a gap or corrects an earlier
   * number, with a warning; a gap never replaces a number. If one table is refused, none is stored.
   *
   * @param tables the results, the latest last
   * @param folder the result folder
   * @param monitor receives progress and warnings, and can cancel
   * @return the result
   * @throws InvalidInputException as {@link #analyze(Path, Path, Monitor)} does
   * @throws IOException if the folder cannot be read or written
   * @since 1.1
   */
  StudyResult analyze(List<Path> tables, Path folder, Monitor monitor) throws IOException;

  /**
   * Like {@link #analyze(Path, Path, Monitor)}, but takes the table's inputs as they are. They are
   * tested against the study's distributions, and estimates that they contradict are not the
   * answer.
   *
   * @param table the inputs and results
   * @param folder the result folder
   * @param monitor receives progress and warnings, and can cancel
   * @return the result
   * @throws InvalidInputException if the table lacks an input, or the folder may not be used
   * @throws IOException if the folder cannot be read or written
   */
  default StudyResult analyzeAsGiven(Path table, Path folder, Monitor monitor) throws IOException {
    return analyzeAsGiven(List.of(table), folder, monitor);
  }

  /**
   * Like {@link #analyzeAsGiven(Path, Path, Monitor)}, for several batches.
   *
   * @param tables the inputs and results, the latest last
   * @param folder the result folder
   * @param monitor receives progress and warnings, and can cancel
   * @return the result
   * @throws InvalidInputException as {@link #analyzeAsGiven(Path, Path, Monitor)} does
   * @throws IOException if the folder cannot be read or written
   * @since 1.1
   */
  StudyResult analyzeAsGiven(List<Path> tables, Path folder, Monitor monitor) throws IOException;
}
