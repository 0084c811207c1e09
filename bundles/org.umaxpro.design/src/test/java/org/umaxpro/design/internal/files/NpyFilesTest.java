package org.umaxpro.design.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.sampling.Design;

class NpyFilesTest {
  private static final Path FILE = Path.of("a.npy");

  @Test
  void fortranOrderAndBigEndianFloatsAreRead() {
    byte[] bytes = array("{'shape': (2, 1, 2), 'fortran_order': True, 'descr': '>f4'}", 4);
    assertThat(NpyFiles.read(bytes, FILE))
        .containsExactly(
            Design.of(new double[][] {{0, 0.25}}), Design.of(new double[][] {{0.125, 0.375}}));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      value = {
        "'|O' => (2, 2) => the array's type is '|O'",
        "[('a', '>f4')] => (4,) => the array's type is 'records'",
        "'>f4' => () => the array's shape is",
        "'>f4' => (0, 2) => the array's shape is",
        "'>f4' => (1, 1, 2, 2) => the array's shape is",
        "'>f4' => (-2, 2) => no valid 'shape'",
        "'>f4' => (3, 2) => its shape needs 24 bytes of values, but it has 16",
        "'>f4' => (4294967296, 4294967296, 1) => rows, but the limit is"
      })
  void otherArraysAreRefused(String type, String shape, String message) {
    String header = "{'descr': " + type + ", 'fortran_order': False, 'shape': " + shape + "}";
    assertThatThrownBy(() -> NpyFiles.read(array(header, 4), FILE))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aValueOutsideTheCubeIsNamedByItsIndex() {
    byte[] bytes = array("{'descr': '>f4', 'fortran_order': False, 'shape': (5, 2)}", 10);
    assertThatThrownBy(() -> NpyFiles.read(bytes, FILE))
        .hasMessageContaining("the element [4, 1] is 1.125");
  }

  @Test
  void damagedFilesGiveDesignsOrOurOwnError() {
    byte[] sound = array("{'descr': '>f4', 'fortran_order': False, 'shape': (2, 2, 2), }", 8);
    byte[] likely = "0123456789,() L'<>f[".getBytes(UTF_8);
    var random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 10_000; trial++) {
      int length = random.nextInt(4) == 0 ? 1 + random.nextInt(2 * sound.length) : sound.length;
      byte[] bytes = Arrays.copyOf(sound, length);
      for (int edit = random.nextInt(4); edit > 0; edit--) {
        bytes[random.nextInt(length)] =
            random.nextBoolean() ? (byte) random.nextInt() : likely[random.nextInt(likely.length)];
      }
      try {
        assertThat(NpyFiles.read(bytes, FILE)).isNotEmpty();
      } catch (InvalidInputException e) {
        assertThat(e).hasMessageStartingWith("a.npy: ");
        refused++;
      }
    }
    assertThat(refused).isBetween(3000, 9000);
  }

  /** Returns a file of version 1 with the big-endian floats 0, 1/8, 2/8 and so on. */
  private static byte[] array(String header, int count) {
    ByteBuffer bytes = ByteBuffer.allocate(10 + header.length() + count * Float.BYTES);
    bytes.put((byte) 0x93).put("NUMPY\1\0".getBytes(UTF_8));
    bytes.put((byte) header.length()).put((byte) 0).put(header.getBytes(UTF_8));
    IntStream.range(0, count).forEach(i -> bytes.putFloat(i / 8f));
    return bytes.array();
  }
}
