package org.umaxpro.executor.local.internal;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.umaxpro.api.execution.Batch;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.Run;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.api.model.RunOutput;
import org.umaxpro.internal.run.Attempts;
import org.umaxpro.internal.run.ExternalRuns;

/** Deals with the programs that a killed umaxpro left behind. */
final class Orphans {
  private Orphans() {}

  /** Reports those that succeeded in the meantime, ends the rest, and returns the runs left. */
  static List<Run> settle(Batch batch, ExternalModel model, Tickets tickets) throws IOException {
    List<Tickets.Ticket> found = tickets.all();
    if (found.isEmpty()) {
      return batch.runs();
    }
    var attempts = new Attempts(model, batch.runs());
    for (Tickets.Ticket ticket : found) {
      Run run = attempts.find(ticket.identity()).orElse(null);
      OptionalInt exitCode = ExternalRuns.exitCode(tickets.exitFile(ticket));
      if (run != null && exitCode.isPresent() && recover(batch, model, run, exitCode.getAsInt())) {
        attempts.remove(run);
      } else if (run != null || exitCode.isEmpty()) {
        end(tickets, ticket);
      }
    }
    tickets.removeAll();
    return attempts.left();
  }

  /** Ends those that are still running, and counts them. A study that is alive keeps its own. */
  static int end(Tickets tickets) throws IOException {
    int ended = 0;
    for (Tickets.Ticket ticket : tickets.all()) {
      if (!ticket.isWatched()
          && ExternalRuns.exitCode(tickets.exitFile(ticket)).isEmpty()
          && end(tickets, ticket)) {
        ended++;
      }
    }
    return ended;
  }

  private static boolean end(Tickets tickets, Tickets.Ticket ticket) {
    tickets.revoke(ticket);
    return new ProcessTree(ticket.tag(), ticket.process()).end();
  }

  /**
   * A failure that nobody watched may be the work of whatever killed umaxpro, so it is repeated.
   */
  private static boolean recover(Batch batch, ExternalModel model, Run run, int exitCode)
      throws IOException {
    RunOutput responses;
    try {
      responses = ExternalRuns.collect(model, batch.folder(run), exitCode);
    } catch (RunFailedException | IOException unusable) {
      return false;
    }
    batch.succeeded(run, responses);
    return true;
  }
}
