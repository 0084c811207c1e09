package org.umaxpro.benchmarks.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The time and the resident memory of one whole {@code umaxpro} process. */
public record Cost(double seconds, double processorSeconds, double peakMegabytes) {
  static final Path ROOT = Path.of(System.getProperty("umaxpro.root", "."));

  /** Runs the command in a folder, where it leaves its output as {@code log}. */
  public static Cost of(Path folder, String... arguments) throws IOException, InterruptedException {
    List<String> line =
        new ArrayList<>(List.of(ROOT.toAbsolutePath().resolve("umaxpro").toString()));
    line.addAll(List.of(arguments));
    Path log = folder.resolve("log");
    double before = childrensSeconds();
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(line)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    double peak = 0;
    while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakMegabytes(process));
    }
    if (process.exitValue() != 0) {
      throw new IOException("the command failed:\n" + Files.readString(log));
    }
    return new Cost((System.nanoTime() - start) / 1e9, childrensSeconds() - before, peak);
  }

  /**
   * Returns the processor time of all child processes that have ended; 0 where there is no /proc.
   */
  private static double childrensSeconds() {
    try {
      String[] fields = Files.readString(Path.of("/proc/self/stat")).split(" ", -1);
      return (Long.parseLong(fields[15]) + Long.parseLong(fields[16])) / 100.0; // cutime, cstime
    } catch (IOException notLinux) {
      return 0;
    }
  }

  /** Returns the resident set's high-water mark; 0 where there is no /proc. */
  private static double peakMegabytes(Process process) {
    try {
      Matcher mark =
          Pattern.compile("VmHWM:\\s*(\\d+)")
              .matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return mark.find() ? Long.parseLong(mark.group(1)) * 1024 / 1e6 : 0;
    } catch (IOException endedOrNotLinux) {
      return 0;
    }
  }
}
