package org.umaxpro.internal.run;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.Run;
import org.umaxpro.internal.model.Fingerprint;

/** The attempts of a batch, to be matched with work that an earlier process left behind. */
public final class Attempts {
  private final Map<String, Run> byIdentity = new HashMap<>();
  private final Map<Integer, Run> left = new LinkedHashMap<>();

  /** Takes the runs of a batch. */
  public Attempts(ExternalModel model, List<Run> runs) {
    String parts = whatIsRun(model);
    // Release 1.0 knew a model only by its whole fingerprint.
    String whole = model.fingerprint();
    for (Run run : runs) {
      byIdentity.put(identity(parts, run), run);
      byIdentity.put(identity(whole, run), run);
      left.put(run.number(), run);
    }
  }

  /**
   * Returns what tells this attempt, of this model at this point, from every other. How its output
   * is read is no part of it, so a response may be added while the run is under way.
   */
  public static String identity(ExternalModel model, Run run) {
    return identity(whatIsRun(model), run);
  }

  /** Returns the run with an identity, unless it is unknown or has been removed. */
  public Optional<Run> find(String identity) {
    return Optional.ofNullable(byIdentity.get(identity))
        .filter(run -> left.containsKey(run.number()));
  }

  /** Notes that a run need not be started. */
  public void remove(Run run) {
    left.remove(run.number());
  }

  /** Returns the runs that are still to be started, in their order. */
  public List<Run> left() {
    return List.copyOf(left.values());
  }

  private static String whatIsRun(ExternalModel model) {
    var parts = new Fingerprint("parts");
    new TreeMap<>(model.runParts()).forEach((name, digest) -> parts.add(name, digest));
    return parts.digest();
  }

  private static String identity(String model, Run run) {
    var identity = new Fingerprint(model);
    identity.add(Integer.toString(run.number()), Integer.toString(run.attempt()));
    for (double value : run.point().values()) {
      identity.add(Double.toHexString(value));
    }
    return identity.digest();
  }
}
