package org.umaxpro.benchmarks.paper;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import javax.imageio.ImageIO;
import org.umaxpro.api.compare.Uniformity;
import org.umaxpro.internal.tree.Tree;

/** Draws rows of frequency maps: red is never visited, white is fair, blue is twice too often. */
final class MapFigure {
  private static final int WIDTH = 960;
  private static final int LEFT = 30;
  private static final int GAP = 12;
  private static final int CAPTION = 22;
  private static final int NEVER = 0xb3261e;
  private static final int FAIR = 0xf2f2f2;
  private static final int TWICE = 0x1f5fa8;

  private final Svg svg = new Svg();
  private int top;

  /** Adds a row with one map for each survey: all its pairs of columns together. */
  void addPairs(String label, List<Uniformity> surveys) {
    addRow(
        label,
        surveys.size(),
        k -> "d = " + Tree.text(surveys.get(k).toMap(), "sampling", "d"),
        k -> png(Tree.map(surveys.get(k).toMap(), "maps", "all_pairs"), 1, 0));
  }

  /** Adds a row with the slices of a three-dimensional survey along its last column. */
  void addSlices(String label, Uniformity survey) {
    Map<String, Object> cells = Tree.map(survey.toMap(), "maps", "cells");
    int bins = (int) Tree.number(cells, "bins");
    addRow(label, bins, k -> "level " + (k + 1) + " of x3", k -> png(cells, bins, k));
  }

  String finish() {
    return svg.finish(WIDTH, top + GAP);
  }

  private void addRow(
      String label, int count, IntFunction<String> caption, IntFunction<byte[]> image) {
    int side = (WIDTH - LEFT) / count - GAP;
    svg.uprightText(16, top + CAPTION + side / 2.0, label);
    for (int k = 0; k < count; k++) {
      int left = LEFT + k * (side + GAP);
      svg.text(left + side / 2.0, top + CAPTION - 5, "middle", caption.apply(k));
      svg.image(left, top + CAPTION, side, image.apply(k));
    }
    top += CAPTION + side + 4;
  }

  private static byte[] png(Map<String, Object> map, int slices, int slice) {
    int bins = (int) Tree.number(map, "bins");
    List<?> frequencies = Tree.list(map, "frequencies");
    var image = new BufferedImage(bins, bins, BufferedImage.TYPE_INT_RGB);
    for (int x = 0; x < bins; x++) {
      for (int y = 0; y < bins; y++) {
        double frequency = Tree.number(frequencies.get((x * bins + y) * slices + slice));
        image.setRGB(x, bins - 1 - y, colour(frequency));
      }
    }
    var bytes = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static int colour(double frequency) {
    int extreme = frequency < 1 ? NEVER : TWICE;
    double share = Math.min(1, Math.abs(frequency - 1));
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      double mixed = (1 - share) * ((FAIR >> shift) & 0xff) + share * ((extreme >> shift) & 0xff);
      rgb |= (int) Math.round(mixed) << shift;
    }
    return rgb;
  }
}
