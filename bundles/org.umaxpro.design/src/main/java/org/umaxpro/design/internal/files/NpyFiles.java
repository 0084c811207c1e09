package org.umaxpro.design.internal.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.design.internal.table.TableLimits;
import org.umaxpro.internal.decimal.Decimals;
import org.umaxpro.internal.literal.Spelling;

/** Reads and writes NumPy arrays of shape (n, d), and stacks of shape (designs, n, d). */
final class NpyFiles {
  private static final Pattern FLOATS = Pattern.compile("[<>]f[48]");
  private static final int ZIP_NAME_AT = 30;

  private final NpyHeader header;
  private final ByteBuffer values;
  private final int bytesEach;
  private final Path file;
  private final int count;
  private final int size;
  private final int dimension;

  private NpyFiles(byte[] bytes, Path file) {
    this.file = file;
    this.header = NpyHeader.parse(bytes, file);
    if (!FLOATS.matcher(header.type()).matches()) {
      throw invalid(
          "the array's type is "
              + Spelling.quote(header.type())
              + ", but a design holds float64 or float32 values in [0, 1]; convert it with"
              + " astype(float)");
    }
    List<Long> shape = header.shape();
    int axes = shape.size();
    if (axes < 1 || axes > 3 || shape.contains(0L)) {
      throw invalid(
          "the array's shape is "
              + Spelling.quote(shape.toString())
              + ", but must be (n, d) or (designs, n, d), and not empty");
    }
    long designs = axes == 3 ? shape.get(0) : 1;
    long points = shape.get(Math.max(0, axes - 2));
    long columns = axes == 1 ? 1 : shape.get(axes - 1);
    TableLimits.checkShape((long) ((double) designs * points), columns, file);
    this.count = (int) designs;
    this.size = (int) points;
    this.dimension = (int) columns;
    this.bytesEach = header.type().endsWith("8") ? Double.BYTES : Float.BYTES;
    this.values =
        ByteBuffer.wrap(bytes, header.length(), bytes.length - header.length())
            .slice()
            .order(header.type().startsWith("<") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    long needed = designs * points * columns * bytesEach;
    if (needed != values.remaining()) {
      throw NpyHeader.damaged(
          file, "its shape needs " + needed + " bytes of values, but it has " + values.remaining());
    }
  }

  static List<Design> read(byte[] bytes, Path file) {
    var array = new NpyFiles(bytes, file);
    return IntStream.range(0, array.count).mapToObj(array::design).toList();
  }

  /** Explains the archive that numpy.savez writes, which is easily taken for an array. */
  static void refuseArchive(byte[] bytes, Path file) {
    String head = new String(bytes, 0, Math.min(bytes.length, 128), StandardCharsets.ISO_8859_1);
    if (head.startsWith("PK\3\4") && head.indexOf(".npy", ZIP_NAME_AT) > 0) {
      throw new InvalidInputException(
          Location.of(file), "this is an .npz archive; write the one array with numpy.save");
    }
  }

  static void write(Export export, OutputStream out) throws IOException {
    export.requireNumbers("a NumPy array");
    List<Design> designs = export.designs();
    int n = designs.get(0).size();
    int d = export.names().size();
    if (designs.stream().anyMatch(design -> design.size() != n)) {
      throw new InvalidInputException(
          "the designs differ in size, so they make no NumPy stack; write CSV");
    }
    out.write(
        NpyHeader.ofDoubles(designs.size() > 1 ? List.of(designs.size(), n, d) : List.of(n, d)));
    ByteBuffer row = ByteBuffer.allocate(d * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    export.forEachRow(
        (replicate, point) -> {
          row.asDoubleBuffer().put(point);
          out.write(row.array());
        });
  }

  private Design design(int layer) {
    double[][] points = new double[size][dimension];
    for (int i = 0; i < size; i++) {
      for (int v = 0; v < dimension; v++) {
        points[i][v] = coordinate(layer, i, v);
      }
    }
    return Design.of(points);
  }

  private double coordinate(int layer, int point, int column) {
    int index =
        header.fortranOrder()
            ? (column * size + point) * count + layer
            : (layer * size + point) * dimension + column;
    int at = index * bytesEach;
    double value = bytesEach == Double.BYTES ? values.getDouble(at) : values.getFloat(at);
    if (!(value >= 0 && value <= 1)) {
      int axes = header.shape().size();
      throw invalid(
          "the element ["
              + (axes == 3 ? layer + ", " : "")
              + point
              + (axes > 1 ? ", " + column : "")
              + "] is "
              + Decimals.exact(value)
              + ", "
              + DesignTables.outsideTheCube(value, size));
    }
    return value;
  }

  private InvalidInputException invalid(String problem) {
    return new InvalidInputException(Location.of(file), problem);
  }
}
