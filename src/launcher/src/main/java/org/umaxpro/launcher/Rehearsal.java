package org.umaxpro.launcher;

import java.io.IOException;
import java.nio.file.Path;
import org.osgi.framework.BundleException;

/** Runs the common commands once, so that the start script can archive the classes they load. */
public final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) throws IOException, BundleException {
    Installation installation = Installation.current();
    Path study = installation.home().resolve("examples").resolve("short-column.yaml");
    String[][] lines = {
      {"list"},
      {"sample", "-n", "32", "-d", "3", "--effort", "quick"},
      {"sample", "-n", "32", "-d", "3", "--effort", "quick", "--kernel", "scalar"},
      {"check", study.toString()}
    };
    try (Container container = Container.boot(installation, Selection.all(), false)) {
      for (String[] line : lines) {
        System.err.println(line[0] + ": exit code " + container.command().applyAsInt(line));
      }
    }
  }
}
