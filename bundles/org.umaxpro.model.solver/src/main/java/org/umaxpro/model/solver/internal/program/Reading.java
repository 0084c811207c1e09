package org.umaxpro.model.solver.internal.program;

/** How one response is read from a program's output. */
public interface Reading {
  /** Returns it in one spelling. Stored responses are read again when this changes. */
  String canonical();

  /** Returns it in words, for a report. */
  String definition();

  /** Returns whether it gives a curve. */
  boolean isCurve();
}
