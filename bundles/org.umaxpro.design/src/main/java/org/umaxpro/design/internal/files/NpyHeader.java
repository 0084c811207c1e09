package org.umaxpro.design.internal.files;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.internal.literal.Spelling;

/**
 * The head of a NumPy array file, as numpy.lib.format describes it.
 *
 * @param type NumPy's name of the element type, such as {@code <f8}
 * @param fortranOrder whether the first index varies fastest
 * @param length the number of bytes before the values
 */
record NpyHeader(String type, boolean fortranOrder, List<Long> shape, int length) {
  private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
  private static final int ALIGNMENT = 64;

  /** NumPy's own limit for a file that it does not trust. */
  private static final int LONGEST = 10_000;

  private static final Pattern TYPE = entry("descr", "(?:['\"]([^'\"]*+)['\"]|\\[)");
  private static final Pattern ORDER = entry("fortran_order", "(True|False)");
  private static final Pattern SHAPE = entry("shape", "\\(([\\dL, ]*+)\\)");
  private static final Pattern EXTENT = Pattern.compile(" *+(\\d{1,18})L? *+");

  static boolean starts(byte[] bytes) {
    return bytes.length >= MAGIC.length
        && Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
  }

  static NpyHeader parse(byte[] bytes, Path file) {
    if (bytes.length < 12) {
      throw damaged(file, "it ends within its header");
    }
    int version = bytes[MAGIC.length] & 0xFF;
    if (version < 1 || version > 3) {
      throw damaged(file, "its format version is " + version + ", but only 1 to 3 are known");
    }
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int start = version == 1 ? 10 : 12;
    long size = version == 1 ? buffer.getChar(8) : Integer.toUnsignedLong(buffer.getInt(8));
    if (size > LONGEST) {
      throw damaged(file, "its header has " + size + " bytes, but the limit is " + LONGEST);
    }
    if (start + size > bytes.length) {
      throw damaged(file, "it ends within its header");
    }
    String text = new String(bytes, start, (int) size, StandardCharsets.ISO_8859_1);
    return new NpyHeader(
        Objects.requireNonNullElse(find(TYPE, text, "descr", file).group(1), "records"),
        find(ORDER, text, "fortran_order", file).group(1).equals("True"),
        shapeOf(find(SHAPE, text, "shape", file).group(1), file),
        start + (int) size);
  }

  /** Returns the head of a file of little-endian doubles in C order, with two or more axes. */
  static byte[] ofDoubles(List<Integer> shape) {
    String text =
        shape.stream()
            .map(String::valueOf)
            .collect(
                Collectors.joining(
                    ", ", "{'descr': '<f8', 'fortran_order': False, 'shape': (", "), }"));
    int prefix = MAGIC.length + 4;
    String padded =
        text + " ".repeat(Math.floorMod(-(prefix + text.length() + 1), ALIGNMENT)) + "\n";
    return ByteBuffer.allocate(prefix + padded.length())
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(MAGIC)
        .put(new byte[] {1, 0})
        .putShort((short) padded.length())
        .put(padded.getBytes(StandardCharsets.US_ASCII))
        .array();
  }

  static InvalidInputException damaged(Path file, String cause) {
    return new InvalidInputException(
        Location.of(file),
        "this .npy file cannot be read: " + cause + "; write it again with numpy.save");
  }

  private static List<Long> shapeOf(String tuple, Path file) {
    List<Long> shape = new ArrayList<>();
    for (String part : tuple.split(",", -1)) {
      Matcher extent = EXTENT.matcher(part);
      if (extent.matches()) {
        shape.add(Long.parseLong(extent.group(1)));
      } else if (!part.isBlank()) {
        throw damaged(file, "its shape is " + Spelling.quote(tuple));
      }
    }
    return shape;
  }

  private static Matcher find(Pattern entry, String text, String key, Path file) {
    Matcher matcher = entry.matcher(text);
    if (!matcher.find()) {
      throw damaged(file, "its header has no valid '" + key + "'");
    }
    return matcher;
  }

  private static Pattern entry(String key, String value) {
    return Pattern.compile("['\"]" + key + "['\"]\\s*+:\\s*+" + value);
  }
}
