package org.umaxpro.study.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.study.internal.folder.Ledger;
import org.umaxpro.study.internal.folder.Manifest;
import org.umaxpro.study.internal.folder.MemoryStore;
import org.umaxpro.study.internal.folder.Plan;
import org.umaxpro.study.internal.folder.Store;

/**
 * Changes to a study's runs, tried on a copy. The folder gets them only once every table has been
 * read to its end, so a table that is refused changes nothing.
 */
public final class Draft {
  private final Store copy;
  private final EarlierResults earlier;
  private final List<Change> changes = new ArrayList<>();

  @FunctionalInterface
  interface Change {
    void applyTo(Store store) throws IOException;
  }

  /** Starts from a ledger that nothing else uses. */
  public Draft(Manifest manifest, Ledger ledger) {
    this.copy = new MemoryStore(manifest, ledger);
    this.earlier = new EarlierResults(ledger);
  }

  public EarlierResults earlier() {
    return earlier;
  }

  public Ledger ledger() {
    return copy.ledger();
  }

  Manifest manifest() {
    return copy.manifest();
  }

  /** Gives runs that have no design yet their first. */
  public void addDesign(List<Design> designs, Map<String, Object> provenance) throws IOException {
    Plan plan = Plan.NONE.grownTo(designs, ledger().size());
    make(store -> store.grow(store.manifest().withSampling(provenance), plan));
  }

  void make(Change change) throws IOException {
    change.applyTo(copy);
    changes.add(change);
  }

  /** Repeats the changes on a store that is as the copy was at first. */
  public void applyTo(Store store) throws IOException {
    for (Change change : changes) {
      change.applyTo(store);
    }
  }
}
