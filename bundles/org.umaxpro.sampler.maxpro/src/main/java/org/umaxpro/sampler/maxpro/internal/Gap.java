package org.umaxpro.sampler.maxpro.internal;

/**
 * How far apart two positions in a column are: {@code base + slope * t - bend * |t - knee|}, where
 * t is their absolute difference. One formula without branches serves every kind of column, so
 * loops over it vectorise.
 */
record Gap(double base, double slope, double bend, double knee) {
  /** The shorter way round a circle, plus an offset. A line is a circle of twice its length. */
  static Gap circular(double circumference, double offset) {
    return new Gap(offset + circumference / 2, 0, 1, circumference / 2);
  }

  /** The offset alone between equal whole numbers, and {@code apart} more between others. */
  static Gap nominal(double apart, double offset) {
    return new Gap(offset + apart / 2, apart / 2, apart / 2, 1);
  }

  double between(double x, double y) {
    double t = Math.abs(x - y);
    return base + slope * t - bend * Math.abs(t - knee);
  }

  /** Writes the squared gap from a position to each of the first {@code count} in a column. */
  void squares(float[] column, float from, int count, float[] out) {
    float base = (float) this.base;
    float slope = (float) this.slope;
    float bend = (float) this.bend;
    float knee = (float) this.knee;
    for (int j = 0; j < count; j++) {
      float t = Math.abs(column[j] - from);
      float gap = base + slope * t - bend * Math.abs(t - knee);
      out[j] = gap * gap;
    }
  }
}
