package org.umaxpro.it.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.umaxpro.it.Await;
import org.umaxpro.it.Command;
import org.umaxpro.it.Programs;

/** A real SLURM of one node, on loopback, with its own munge. Arrays have at most five tasks. */
final class Cluster implements AutoCloseable {
  private final Path folder;
  private final Deque<Command.Running> daemons = new ArrayDeque<>();

  Cluster(Path folder) {
    this.folder = folder;
  }

  /** Starts it, unless it runs. Each test asks, so that each shows as skipped without SLURM. */
  void start() throws Exception {
    if (isStarted()) {
      return;
    }
    Programs.require("sinfo");
    String munged = Programs.require("munged").toString();
    String controller = Programs.require("slurmctld").toString();
    String node = Programs.require("slurmd").toString();
    byte[] key = new byte[64];
    new SecureRandom().nextBytes(key);
    Files.setPosixFilePermissions(
        Files.write(folder.resolve("key"), key), PosixFilePermissions.fromString("rw-------"));
    daemons.push(
        Command.of(folder, munged, "--foreground", "--force")
            .start(
                Stream.of(
                        "key-file=key",
                        "socket=socket",
                        "pid-file=munge.pid",
                        "log-file=munge.log",
                        "seed-file=seed")
                    .map(option -> "--" + option.replace("=", "=" + folder + "/"))
                    .toArray()));
    Await.until("munge listens", () -> Files.exists(folder.resolve("socket")));
    writeConfiguration();
    daemons.push(command(controller, "-D").start());
    daemons.push(command(node, "-D", "-N", "node").start());
    Await.until(
        "the node is idle",
        () -> {
          daemons.forEach(
              daemon -> assertThat(daemon.process().isAlive()).as(daemon::err).isTrue());
          return command("sinfo", "--noheader", "--format=%T").run().out().strip().equals("idle");
        });
  }

  boolean isStarted() {
    return !daemons.isEmpty();
  }

  private void writeConfiguration() throws IOException {
    Files.createDirectories(folder.resolve("state"));
    Files.createDirectories(folder.resolve("spool"));
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (var first = new ServerSocket(0, 1, loopback);
        var second = new ServerSocket(0, 1, loopback)) {
      Files.writeString(
          folder.resolve("slurm.conf"),
          """
          ClusterName=test
          SlurmctldHost=%2$s(127.0.0.1)
          SlurmctldPort=%3$s
          SlurmdPort=%4$s
          CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
          AuthInfo=socket=%1$s/socket
          SlurmUser=%5$s
          SlurmdUser=%5$s
          StateSaveLocation=%1$s/state
          SlurmdSpoolDir=%1$s/spool
          SlurmctldPidFile=%1$s/slurmctld.pid
          SlurmdPidFile=%1$s/slurmd.pid
          ProctrackType=proctrack/linuxproc
          TaskPlugin=task/none
          MpiDefault=none
          SelectType=select/cons_tres
          SelectTypeParameters=CR_CPU
          SchedulerParameters=batch_sched_delay=0,sched_interval=1,sched_min_interval=0
          SlurmdParameters=config_overrides
          KillWait=1
          MaxArraySize=5
          PreemptType=preempt/partition_prio
          PreemptMode=CANCEL
          NodeName=node NodeHostname=%2$s NodeAddr=127.0.0.1 CPUs=16 RealMemory=8000
          PartitionName=main Nodes=node Default=YES GraceTime=60
          PartitionName=short Nodes=node
          PartitionName=urgent Nodes=node PriorityTier=2
          """
              .formatted(
                  folder,
                  Command.of(folder, "hostname", "-s").run().out().strip(),
                  first.getLocalPort(),
                  second.getLocalPort(),
                  System.getProperty("user.name")));
    }
  }

  /** Points a command at this cluster, and at no other. */
  Command connect(Command command) {
    return command.env("SLURM_CONF", folder.resolve("slurm.conf").toString());
  }

  Command command(String... words) {
    return connect(Command.of(folder, words));
  }

  /** Returns a line for each task that is queued or running, in squeue's format. */
  List<String> queue(String format) {
    return command("squeue", "--noheader", "--array", "--format=" + format)
        .run()
        .expectSuccess()
        .out()
        .lines()
        .toList();
  }

  void awaitEmptyQueue() throws Exception {
    Await.until("the queue is empty", () -> queue("%i").isEmpty());
  }

  void cancelAll() throws Exception {
    command("scancel", "--user=" + System.getProperty("user.name")).run();
    awaitEmptyQueue();
  }

  @Override
  public void close() throws IOException {
    for (Command.Running daemon : daemons) {
      daemon.close();
    }
  }
}
