package org.umaxpro.model.formula.internal;

/** A compiled part of an expression. */
@FunctionalInterface
interface Node {
  double evaluate(double[] variables, double[] further);
}
