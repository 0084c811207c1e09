package org.umaxpro.internal.run;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Tells a run that a full disk cut short from one that failed, or only seems to have succeeded. */
final class FullDisk {
  private static final long PLENTY = 1 << 20;
  private static final int PROBE_BYTES = 1 << 16;
  private static final Pattern COMPLAINT =
      Pattern.compile(
          "No space left on device|Disk quota exceeded|not enough space on the disk",
          Pattern.CASE_INSENSITIVE);

  private FullDisk() {}

  /** A program that ignores write errors leaves numbers cut in half, which must not be read. */
  static void checkAfterSuccess(Path folder) throws IOException {
    if (folder.toFile().getUsableSpace() < PLENTY) {
      probe(folder);
    }
  }

  /** The program's own words count too: it may have freed its scratch files as it died. */
  static void checkAfterFailure(Path folder, String reason) throws IOException {
    if (COMPLAINT.matcher(reason + Excerpts.lastWords(folder)).find()) {
      throw full(folder, reason);
    }
    probe(folder);
  }

  private static void probe(Path folder) throws IOException {
    Path probe = folder.resolveSibling("." + folder.getFileName() + ".probe");
    try (var out = new FileOutputStream(probe.toFile())) {
      out.write(new byte[PROBE_BYTES]);
    } catch (IOException e) {
      throw full(folder, String.valueOf(e.getMessage()));
    } finally {
      Files.deleteIfExists(probe);
    }
  }

  private static IOException full(Path folder, String evidence) {
    return new FullDiskException(
        "the disk ran full during the run in "
            + folder
            + " ("
            + evidence
            + "); free some space, and the same command resumes");
  }
}
