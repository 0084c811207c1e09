package org.umaxpro.sampler.maxpro.internal;

import java.util.Arrays;
import org.umaxpro.sampler.maxpro.kernel.SwapKernel;

/** The energy of the maximin criteria. A row holds squared distances. */
final class DistanceEnergy extends Energy {
  /** Keeps the terms of distant pairs clear of slow subnormal numbers. */
  private static final float SMALLEST_ROOT = 0x1p-50f;

  private final float[] shifts;
  private final float[] changes;
  private final double[] exactDistances;

  /** The squared distance whose term is 1. */
  private float unit;

  DistanceEnergy(Arrangement arrangement, long maxStoredValues) {
    super(arrangement, maxStoredValues);
    shifts = new float[size];
    changes = new float[SwapKernel.padded(size)];
    exactDistances = new double[size];
  }

  @Override
  void rescale(double factor) {
    unit = (float) StrictMath.pow(factor, 2.0 / Criterion.DISTANCE_POWER);
  }

  @Override
  void exactRow(int point, float[] row) {
    exact.squaredDistances(point, 0, size, exactDistances);
    for (int j = 0; j < size; j++) {
      row[j] = (float) exactDistances[j];
    }
  }

  @Override
  void fastRow(int point, float[] row) {
    Arrays.fill(row, 0);
    for (int v = 0; v < gaps.length; v++) {
      gaps[v].squares(positions[v], positions[v][point], size, shifts);
      add(1, shifts, row);
    }
  }

  @Override
  float change(int column, int a, int b, float[] rowA, float[] rowB) {
    computeShifts(column, a, b);
    Arrays.fill(changes, 0);
    addChanges(rowA, 1);
    addChanges(rowB, -1);
    return sumWithout(changes, a, b);
  }

  @Override
  void update(int column, int a, int b, float[] rowA, float[] rowB) {
    computeShifts(column, a, b);
    add(1, shifts, rowA);
    add(-1, shifts, rowB);
  }

  /** Finds what a swap adds to each squared distance from a, and takes from each from b. */
  private void computeShifts(int column, int a, int b) {
    float[] x = positions[column];
    gaps[column].squares(x, x[b], size, shifts);
    gaps[column].squares(x, x[a], size, changes);
    add(-1, changes, shifts);
  }

  private void addChanges(float[] row, float sign) {
    float[] shift = shifts;
    float[] out = changes;
    float scale = unit;
    for (int j = 0; j < size; j++) {
      out[j] += term(scale / (row[j] + sign * shift[j])) - term(scale / row[j]);
    }
  }

  private void add(float sign, float[] values, float[] totals) {
    for (int j = 0; j < size; j++) {
      totals[j] += sign * values[j];
    }
  }

  private static float term(float inverseSquare) {
    float fourth = inverseSquare * inverseSquare;
    float eighth = fourth * fourth;
    float sixteenth = eighth * eighth + SMALLEST_ROOT;
    return sixteenth * sixteenth;
  }
}
