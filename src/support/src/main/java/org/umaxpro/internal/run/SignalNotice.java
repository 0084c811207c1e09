package org.umaxpro.internal.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What SLURM writes to the standard error of a job or step before it signals it
 * (src/slurmd/slurmstepd/req.c). Often nothing else tells: if a preempted step exits with 0, its
 * job ends as COMPLETED. A command may use srun under any executor.
 */
public final class SignalNotice {
  private static final int TAIL_BYTES = 1 << 20;
  private static final Pattern NOTICE =
      Pattern.compile(
          "\\*\\*\\* (JOB|STEP) [\\w.+=]{1,60} ON \\S{1,255} (CANCELLED AT|FAILED|UNCORRECTABLE) [ -)+-~]{0,200}");

  private SignalNotice() {}

  /** Returns the notice in the last mebibyte of a file, which need not exist. */
  public static Optional<String> in(Path file) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      return Optional.empty();
    }
    try (var in = new RandomAccessFile(file.toFile(), "r")) {
      long length = in.length();
      byte[] tail = new byte[(int) Math.min(length, TAIL_BYTES)];
      in.seek(length - tail.length);
      in.readFully(tail);
      Matcher notice = NOTICE.matcher(new String(tail, ISO_8859_1));
      return notice.find() ? Optional.of(notice.group().substring(4).strip()) : Optional.empty();
    }
  }

  /** Returns why a run with this notice has no result. */
  public static String reason(String notice) {
    return "SLURM signalled the program, as it does when a job is preempted, so its output may be"
        + " unfinished: "
        + notice;
  }
}
