package org.umaxpro.study.internal.folder;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.model.Curve;
import org.umaxpro.internal.file.Digests;
import org.umaxpro.internal.file.DurableFiles;
import org.umaxpro.internal.literal.Spelling;

/**
 * A folder's curves, one file for each run and response, so that none need be held in memory. A
 * file is the axis's name, the number of points, the abscissae, the values and a CRC-32 of all
 * that, as {@link DataOutputStream} writes them.
 */
public final class CurveFiles {
  private final Layout layout;
  private final Map<String, Path> folders = new LinkedHashMap<>();

  public CurveFiles(Layout layout, Outputs outputs) {
    this.layout = layout;
    for (String name : outputs.curves()) {
      // A changed reading gets a folder of its own, as do names that differ only in case.
      String digest = Digests.of(name + "\n" + outputs.reading(name));
      folders.put(
          name,
          layout
              .curves()
              .resolve(Layout.fileName(name) + "-" + digest.substring(digest.length() - 8)));
    }
  }

  private Path file(String name, int run) {
    Path folder = folders.get(name);
    if (folder == null) {
      throw layout.error(
          "there is no curve " + Spelling.quote(name) + "; the curves are " + folders.keySet());
    }
    return folder.resolve(String.format(Locale.ROOT, "run-%04d.bin", run + 1));
  }

  List<String> lacking(int run) {
    return folders.isEmpty()
        ? List.of()
        : folders.keySet().stream().filter(name -> !Files.exists(file(name, run))).toList();
  }

  void write(int run, Map<String, Curve> curves) throws IOException {
    for (Map.Entry<String, Curve> entry : curves.entrySet()) {
      if (folders.containsKey(entry.getKey())) {
        Files.createDirectories(folders.get(entry.getKey()));
        DurableFiles.write(file(entry.getKey(), run), out -> write(entry.getValue(), out));
      }
    }
  }

  private static void write(Curve curve, OutputStream out) throws IOException {
    var checksum = new CRC32();
    var data = new DataOutputStream(new CheckedOutputStream(out, checksum));
    data.writeUTF(curve.axis());
    data.writeInt(curve.size());
    ByteBuffer numbers = ByteBuffer.allocate(2 * Double.BYTES * curve.size());
    numbers.asDoubleBuffer().put(curve.x()).put(curve.y());
    data.write(numbers.array());
    data.writeInt((int) checksum.getValue());
  }

  public Optional<Curve> read(String name, int run) throws IOException {
    Path file = file(name, run);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    byte[] bytes = Files.readAllBytes(file);
    int end = bytes.length - Integer.BYTES;
    var checksum = new CRC32();
    checksum.update(bytes, 0, Math.max(0, end));
    if (end <= 0 || ByteBuffer.wrap(bytes).getInt(end) != (int) checksum.getValue()) {
      throw new InvalidInputException(
          Location.of(file),
          "this curve is damaged. Delete the file and run the study again, which reads it from the run's work folder");
    }
    var data = new DataInputStream(new ByteArrayInputStream(bytes));
    String axis = data.readUTF();
    double[] x = new double[data.readInt()];
    double[] y = new double[x.length];
    ByteBuffer.wrap(bytes).position(bytes.length - data.available()).asDoubleBuffer().get(x).get(y);
    return Optional.of(Curve.of(axis, x, y));
  }
}
