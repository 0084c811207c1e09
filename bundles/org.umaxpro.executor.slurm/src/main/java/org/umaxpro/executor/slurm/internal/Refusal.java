package org.umaxpro.executor.slurm.internal;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Why sbatch did not return a job's number. */
enum Refusal {
  /** Too many jobs are queued, ours or others; that passes. */
  QUEUE_FULL("MaxSubmit|GrpSubmit|temporarily un|queue full"),
  /** The array may be too large, or something else about it may break a rule. */
  MAYBE_TOO_MANY("Invalid job array|^(?!.*(QOS|Assoc)(Max|Grp|Min)).*job submit limit"),
  /** The request may have arrived although no answer did. */
  UNCERTAIN("timed out|Unable to contact|Zero Bytes|Connection|Communication|^$"),
  /** The request itself is wrong. */
  INVALID("");

  private final String symptoms;

  Refusal(String symptoms) {
    this.symptoms = symptoms;
  }

  static Refusal of(String complaint) {
    return Stream.of(values())
        .filter(
            refusal ->
                Pattern.compile(refusal.symptoms, Pattern.CASE_INSENSITIVE)
                    .matcher(complaint)
                    .find())
        .findFirst()
        .orElse(INVALID);
  }
}
