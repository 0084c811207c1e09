package org.umaxpro.executor.local.internal;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/**
 * Every process of one run. Parent links break when a process in the middle exits, so on Linux they
 * are also found by their session and by a tag in the environment that they inherit.
 */
final class ProcessTree {
  static final String TAG_VARIABLE = "UMAXPRO_PROCESS_TAG";

  /** Time to give back a licence or remove scratch files, before the kill that cannot be caught. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final Duration POLL = Duration.ofMillis(10);

  private final String entry;
  private final Set<ProcessHandle> members = new LinkedHashSet<>();
  private final Set<String> sessions = new HashSet<>();

  ProcessTree(String tag, Optional<ProcessHandle> root) {
    this.entry = TAG_VARIABLE + "=" + tag + "\0";
    root.ifPresent(this::add);
  }

  /** Ends them all, even if this thread is interrupted, and returns whether any was running. */
  boolean end() {
    boolean interrupted = Thread.interrupted();
    long start = System.nanoTime();
    List<ProcessHandle> running = running();
    boolean any = !running.isEmpty();
    running.forEach(ProcessHandle::destroy);
    while (!running.isEmpty() && System.nanoTime() - start < PATIENCE.toNanos()) {
      LockSupport.parkNanos(POLL.toNanos());
      interrupted |= Thread.interrupted();
      running = running();
      if (System.nanoTime() - start > GRACE.toNanos()) {
        running.forEach(ProcessHandle::destroyForcibly);
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return any;
  }

  private List<ProcessHandle> running() {
    List<ProcessHandle> all = ProcessHandle.allProcesses().toList();
    all.stream().filter(process -> read(process, "environ").contains(entry)).forEach(this::add);
    all.stream().filter(process -> sessions.contains(status(process, 3))).forEach(this::add);
    // Parents mostly come first, and the next look finds those that did not.
    for (ProcessHandle process : all) {
      if (process.parent().filter(members::contains).isPresent()) {
        add(process);
      }
    }
    return members.stream()
        .filter(process -> process.isAlive() && !status(process, 0).equals("Z"))
        .toList();
  }

  /** A session bears its leader's number, so only sessions that a member began can match. */
  private void add(ProcessHandle process) {
    members.add(process);
    sessions.add(Long.toString(process.pid()));
  }

  /** Returns a field of proc(5)'s stat after the name: 0 is the state, 3 the session. */
  private static String status(ProcessHandle process, int field) {
    String stat = read(process, "stat");
    String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", field + 2);
    return field < fields.length ? fields[field] : "";
  }

  private static String read(ProcessHandle process, String file) {
    try (var in = new FileInputStream("/proc/" + process.pid() + "/" + file)) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException goneOrNotOursOrNotLinux) {
      return "";
    }
  }
}
