package org.umaxpro.executor.slurm.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What squeue said at one moment. It forgets a task some minutes after its end. */
final class JobQueue {
  static final String FORMAT = "%j|%F|%K|%T|%r";

  /** Any other state, also one that a later SLURM adds, counts as still under way. */
  private static final Set<String> ENDED =
      Set.of(
          "COMPLETED",
          "FAILED",
          "CANCELLED",
          "TIMEOUT",
          "OUT_OF_MEMORY",
          "NODE_FAIL",
          "BOOT_FAIL",
          "DEADLINE",
          "PREEMPTED",
          "REVOKED");

  private static final Pattern RANGE = Pattern.compile("(?<![%\\d:])(\\d{1,9})(?:-(\\d{1,9}))?");

  /** The reasons of SLURM's src/common/job_state_reason.c that no other job's end removes. */
  private static final Pattern NEVER_STARTS =
      Pattern.compile(
          String.join(
              "|",
              // The request is too large, too small or impossible.
              "Partition(Time|Node)Limit|PartitionConfig|(Bad)?Constraints|MaxMemPerLimit",
              ".*Per(Job|Node).*|QOSMin.*|(QOS|Association)TimeLimit",
              // It may not be made.
              "Invalid.*|(QOS|Account)NotAllowed|Reservation(Deleted|Invalid)",
              // The budget is spent. RunMinutes, in contrast, come back as jobs end.
              ".*Grp.*(?<!Run)Minutes(Limit)?|.*GrpWallLimit",
              // Somebody must act.
              "JobH[eo]ld.*|.*held.*|DependencyNeverSatisfied"));

  private record Key(String array, int index) {}

  private final Map<Key, String> states = new HashMap<>();

  /** For tasks that ended before they had a record of their own. */
  private final Map<String, String> statesOfTheRest = new HashMap<>();

  private final Map<String, String> jobIds = new HashMap<>();
  private final Set<String> obstacles = new TreeSet<>();

  private JobQueue() {}

  static JobQueue parse(String output) {
    var queue = new JobQueue();
    output
        .lines()
        .map(line -> line.strip().split("\\|", 5))
        .filter(f -> f.length == 5)
        .forEach(queue::add);
    return queue;
  }

  private void add(String[] fields) {
    String array = fields[0];
    String state = fields[3];
    jobIds.put(array, fields[1]);
    if (!fields[2].matches("\\d+")) {
      statesOfTheRest.put(array, state);
    }
    for (Matcher range = RANGE.matcher(fields[2]); range.find(); ) {
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      for (int index = first; index <= Math.min(last, JobArray.MOST_TASKS); index++) {
        states.put(new Key(array, index), state);
      }
    }
    if (state.equals("PENDING") && NEVER_STARTS.matcher(fields[4]).matches()) {
      obstacles.add(fields[4]);
    }
  }

  /** Returns a task's state; empty if SLURM does not know it. */
  String state(Task task) {
    String array = task.array().name();
    return states.getOrDefault(
        new Key(array, task.index()), statesOfTheRest.getOrDefault(array, ""));
  }

  /** Returns a task's state only if SLURM has a record for it, and not just for its array. */
  String ownState(Task task) {
    return states.getOrDefault(new Key(task.array().name(), task.index()), "");
  }

  boolean isActive(Task task) {
    return !state(task).isEmpty() && !ENDED.contains(state(task));
  }

  Optional<String> jobId(JobArray array) {
    return Optional.ofNullable(jobIds.get(array.name()));
  }

  /** Returns the reasons for which tasks wait that waiting will not mend. */
  Set<String> obstacles() {
    return obstacles;
  }
}
