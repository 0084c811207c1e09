package org.umaxpro.model.solver.internal.program;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.Invocation;
import org.umaxpro.api.model.Run;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.model.Fingerprint;

/** What the models that run a {@link Program} have in common. */
public abstract class ProgramModel implements ExternalModel {
  private final Program program;
  private final List<String> responses;
  private final String fingerprint;

  /** Completes a fingerprint with the program's inputs. */
  protected ProgramModel(Program program, Collection<String> responses, Fingerprint fingerprint) {
    this.program = program;
    this.responses = List.copyOf(responses);
    program.addInputsTo(fingerprint);
    this.fingerprint = fingerprint.digest();
  }

  /** Says how to get a program that is missing. */
  protected String howToInstall() {
    return "install it, or give its path";
  }

  @Override
  public final List<String> responses() {
    return responses;
  }

  @Override
  public final String fingerprint() {
    return fingerprint;
  }

  @Override
  public final Map<String, String> fileDigests() {
    return program.fileDigests();
  }

  @Override
  public boolean uses(String name) {
    return program.uses(name);
  }

  @Override
  public void checkInstalled() {
    program.checkInstalled(howToInstall());
  }

  @Override
  public Invocation prepare(Run run, Path folder) throws IOException, RunFailedException {
    return program.prepare(run.point(), folder);
  }
}
