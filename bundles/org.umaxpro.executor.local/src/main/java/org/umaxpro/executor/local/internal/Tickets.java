package org.umaxpro.executor.local.internal;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import org.umaxpro.internal.file.DurableFiles;
import org.umaxpro.internal.tree.Tree;

/**
 * A small file for each program that was started, from which the next process learns what a killed
 * one left behind. They are not forced to disk: after a power cut there is nothing left to find.
 */
final class Tickets {
  private static final String FORMAT = "1";
  private static final String SUFFIX = ".ticket";

  /**
   * @param tag marks the program's processes
   * @param identity the attempt whose result the program makes; empty if that is not to be trusted
   * @param process the program, if it is still there
   * @param isWatched whether the process that started the program is alive
   */
  record Ticket(String tag, String identity, Optional<ProcessHandle> process, boolean isWatched) {}

  private final Path folder;
  private final String boot = bootId();

  Tickets(Path stateFolder) {
    this.folder = stateFolder.resolve("processes");
  }

  /** Writes a ticket before its program starts, so that no program is ever without one. */
  Ticket issue(String identity) throws IOException {
    var ticket = new Ticket(UUID.randomUUID().toString(), identity, Optional.empty(), true);
    Files.createDirectories(folder);
    String owner = Long.toString(ProcessHandle.current().pid());
    append(
        ticket,
        "format",
        FORMAT,
        "owner",
        owner,
        "folder",
        folder.toString(),
        "boot",
        boot,
        "identity",
        identity);
    return ticket;
  }

  void noteProcess(Ticket ticket, ProcessHandle process) throws IOException {
    append(ticket, "pid", Long.toString(process.pid()), "started", startOf(process));
  }

  /** Keeps the ticket for finding processes, but no longer for a result. */
  void revoke(Ticket ticket) {
    try {
      append(ticket, "identity", "");
    } catch (IOException diskFull) {
      // The ticket is removed in a moment anyway, which needs no space.
    }
  }

  Path exitFile(Ticket ticket) {
    return folder.resolve(ticket.tag() + ".exit");
  }

  void remove(Ticket ticket) throws IOException {
    Files.deleteIfExists(fileOf(ticket));
    Files.deleteIfExists(exitFile(ticket));
  }

  void removeAll() throws IOException {
    DurableFiles.deleteTree(folder);
  }

  List<Ticket> all() throws IOException {
    List<Ticket> found = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (var files = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
        for (Path file : files) {
          read(file).ifPresent(found::add);
        }
      }
    }
    return found;
  }

  private Optional<Ticket> read(Path file) throws IOException {
    var keys = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      keys.load(in);
    } catch (IllegalArgumentException torn) {
      return Optional.empty();
    }
    var issuedIn = new File(keys.getProperty("folder", ""));
    // In a copy of a result folder, the processes belong to the original.
    boolean copied = issuedIn.exists() && !Files.isSameFile(issuedIn.toPath(), folder);
    if (copied || !FORMAT.equals(keys.getProperty("format"))) {
      return Optional.empty();
    }
    // After a restart, output that had not reached the disk may be cut short.
    boolean sameBoot = !boot.isEmpty() && boot.equals(keys.getProperty("boot"));
    String name = file.getFileName().toString();

    String started = keys.getProperty("started", "");
    return Optional.of(
        new Ticket(
            name.substring(0, name.length() - SUFFIX.length()),
            sameBoot ? keys.getProperty("identity", "") : "",
            process(keys, "pid").filter(p -> !started.isEmpty() && startOf(p).equals(started)),
            process(keys, "owner").isPresent()));
  }

  private static Optional<ProcessHandle> process(Properties keys, String key) {
    String pid = keys.getProperty(key, "");
    return pid.matches("\\d{1,18}") ? ProcessHandle.of(Long.parseLong(pid)) : Optional.empty();
  }

  private void append(Ticket ticket, String... keysAndValues) throws IOException {
    var keys = new Properties();
    keys.putAll(Tree.of((Object[]) keysAndValues));
    try (var out = new FileOutputStream(fileOf(ticket).toFile(), true)) {
      keys.store(out, null);
    }
  }

  private Path fileOf(Ticket ticket) {
    return folder.resolve(ticket.tag() + SUFFIX);
  }

  /** Tells a process from a later one with the same number. */
  private static String startOf(ProcessHandle process) {
    return process.info().startInstant().map(Instant::toString).orElse("");
  }

  private static String bootId() {
    try {
      return Files.readString(Path.of("/proc/sys/kernel/random/boot_id")).strip();
    } catch (IOException notLinux) {
      return "";
    }
  }
}
