package org.umaxpro.internal.model;

import org.umaxpro.internal.file.Digests;

/**
 * Gathers what decides a model's answers. Stored runs depend on its form, so that never changes.
 */
public final class Fingerprint {
  private final StringBuilder parts = new StringBuilder();

  /** Starts the fingerprint of a kind of thing. */
  public Fingerprint(String kind) {
    add(kind);
  }

  /** Adds a group of texts. Their lengths go in too, so that no two groups run together. */
  public void add(String... texts) {
    for (String text : texts) {
      parts.append(text.length()).append(':').append(text);
    }
    parts.append('\n');
  }

  /** Returns the digest of all that was added. */
  public String digest() {
    return Digests.of(parts.toString());
  }
}
