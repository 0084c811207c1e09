package org.umaxpro.reliability.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.vector.Vectors;

/** The axes of the continuous variables, through a point at which the discrete ones are held. */
public final class Subspace {
  private static final int BISECTIONS = 20;

  private final int[] axes;
  private final double[] anchor;

  /** Holds each discrete variable at the point's level, as near to the origin as that allows. */
  public Subspace(InputModel inputs, double[] point) {
    List<Variable> variables = inputs.variables();
    IntPredicate discrete = i -> variables.get(i).marginal().factor().isDiscrete();
    axes = IntStream.range(0, point.length).filter(discrete.negate()).toArray();
    anchor = point.clone();
    IntStream.range(0, point.length).filter(discrete).forEach(i -> shrink(inputs, i));
  }

  private void shrink(InputModel inputs, int axis) {
    double level = inputs.fromStandardNormal(anchor)[axis];
    double inside = anchor[axis];
    double outside = 0;
    for (int k = 0; k < BISECTIONS && inside != 0; k++) {
      anchor[axis] = k == 0 ? 0 : (inside + outside) / 2;
      if (inputs.fromStandardNormal(anchor)[axis] == level) {
        inside = anchor[axis];
      } else {
        outside = anchor[axis];
      }
    }
    anchor[axis] = inside;
  }

  /** Returns a unit vector of the whole space for each axis. */
  public List<double[]> axes() {
    return Arrays.stream(axes).mapToObj(i -> Vectors.axis(anchor.length, i)).toList();
  }

  double[] reduce(double[] point) {
    return Arrays.stream(axes).mapToDouble(i -> point[i]).toArray();
  }

  double[] embed(double[] reduced) {
    return place(reduced, anchor.clone());
  }

  Plane embed(Plane plane) {
    double[] normal = place(plane.normal(), new double[anchor.length]);
    return new Plane(plane.mode(), normal, plane.offset(), plane.slope());
  }

  private double[] place(double[] reduced, double[] whole) {
    for (int k = 0; k < axes.length; k++) {
      whole[axes[k]] = reduced[k];
    }
    return whole;
  }
}
