package org.umaxpro.model.solver.internal.template;

import org.umaxpro.api.model.RunFailedException;

/** A part of a template: fixed text, or a placeholder. */
@FunctionalInterface
interface Piece {
  String render(double[] variables) throws RunFailedException;
}
