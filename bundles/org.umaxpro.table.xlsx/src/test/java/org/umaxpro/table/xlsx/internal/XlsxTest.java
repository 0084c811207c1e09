package org.umaxpro.table.xlsx.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.design.DesignFiles;
import org.umaxpro.api.design.DesignFormat;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.table.Table;
import org.umaxpro.api.table.TableWriter;
import org.umaxpro.api.table.Tables;

/** The workbooks come from other programs; make.py beside them shows what they hold. */
class XlsxTest {
  private static final Tables TABLES = ServiceLoader.load(Tables.class).findFirst().orElseThrow();
  private static final Path FOLDER = Path.of("src/test/resources");
  private static final Path NAME = Path.of("t.xlsx");

  private final List<String> said = new ArrayList<>();
  private final Monitor monitor =
      new Monitor() {
        @Override
        public void warning(String message) {
          said.add(message);
        }

        @Override
        public void info(String message) {
          said.add(message);
        }
      };

  @ParameterizedTest
  @ValueSource(strings = {"openpyxl.xlsx", "libreoffice.xlsx", "libreoffice.xlsx#batch 1"})
  void theTableIsFoundAmongTitlesUnitsAndNotes(String name) throws IOException {
    Table table = read(name);
    assertThat(table.names()).containsExactly("x", "label", "util", "twice", "date", "");
    assertThat(table.rowCount()).isEqualTo(3);
    assertThat(table.location(0).line()).hasValue(6);
    assertThat(table.number(1, 0)).isEqualTo(1.234);
    assertThat(table.number(2, 0)).isEqualTo(-2.9e7);
    assertThat(IntStream.range(0, 3).mapToObj(row -> table.text(row, 1)))
        .containsExactly("007", "=A1", "σ 1/2");
    assertThat(table.number(0, 2)).isEqualTo(0.71);
    assertThat(table.text(0, 4)).startsWith("2024-03-06");
    assertThat(String.join("\n", said))
        .contains("line 10: skipped the row 'Mean'", "line 12: skipped the row 'Checked'");
  }

  @Test
  void formulasGiveTheirStoredValues() throws IOException {
    assertThat(read("libreoffice.xlsx").number(1, 3)).isCloseTo(2.468, within(1e-15));
    Table table = read("xlsxwriter.xlsx#New");
    assertThat(table.number(0, 1)).isEqualTo(4);
    assertThat(table.isMissing(0, 3)).isTrue();
    assertThat(table.text(0, 4)).isEqualTo("TRUE");
  }

  @Test
  void aFormulaThatWasNeverCalculatedIsNeitherBlankNorZero() {
    assertThatThrownBy(() -> read("openpyxl.xlsx").numberOrNaN(0, 3))
        .hasMessageContaining("line 6: column 'twice' is '=2*B6', a formula with no stored value");
    assertThatThrownBy(() -> read("xlsxwriter.xlsx#Old").numberOrNaN(0, 2))
        .hasMessageContaining("'=3*A2', a formula with no stored value");
  }

  @Test
  void aFormulaMayGiveAnEmptyTextButNoEmptyNumber() throws IOException {
    UnaryOperator<String> emptied = xml -> xml.replace("<v>2.468</v>", "<v></v>");
    assertThat(TABLES.parse(edited(emptied), NAME, monitor).text(1, 3)).isEqualTo("=2*B7");
    byte[] text =
        edited(xml -> emptied.apply(xml).replaceAll("(r=\"E7\"[^>]*t=)\"n\"", "$1\"str\""));
    assertThat(TABLES.parse(text, NAME, monitor).text(1, 3)).isEmpty();
  }

  @Test
  void noSheetIsGuessed() {
    assertThatThrownBy(() -> read("xlsxwriter.xlsx"))
        .hasMessageContainingAll("'Old', 'New' could each be the table", "xlsxwriter.xlsx#Old");
    assertThatThrownBy(() -> read("xlsxwriter.xlsx#Nwe"))
        .hasMessageContainingAll("no sheet 'Nwe'", "Did you mean 'New'?");
  }

  @Property(seed = "1", tries = 60)
  void whatIsWrittenReadsBack(@ForAll("labels") String label, @ForAll long bits)
      throws IOException {
    double drawn = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    double number = Double.isFinite(drawn) ? drawn : 0;
    var out = new ByteArrayOutputStream();
    try (TableWriter writer = TABLES.writer(NAME, out)) {
      writer.row(List.of("x", "label", "none", "huge"));
      writer.number(number).text(label).number(Double.NaN).number(1 / 0.0).endRow();
    }
    Table table = TABLES.parse(out.toByteArray(), NAME, Monitor.NONE);
    assertThat(table.number(0, 0)).isEqualTo(number);
    assertThat(table.text(0, 1)).isEqualTo(label.strip());
    assertThat(table.isMissing(0, 2)).isTrue();
    assertThat(table.numberOrNaN(0, 3)).isInfinite();
  }

  @Provide
  Arbitrary<String> labels() {
    return Arbitraries.strings().withChars("a01σ,<&\"=#% -.\n").ofMaxLength(6);
  }

  @Test
  void aLongDesignReadsBackExactly(@TempDir Path folder) throws IOException {
    DesignFiles files = ServiceLoader.load(DesignFiles.class).findFirst().orElseThrow();
    var random = new Random(1);
    double[][] points = new double[2001][];
    Arrays.setAll(points, i -> random.doubles(2).toArray());
    Path file = folder.resolve("design.xlsx");
    try (OutputStream out = Files.newOutputStream(file)) {
      files.write(List.of(Design.of(points)), DesignFormat.XLSX, out);
    }
    assertThat(files.read(file, Monitor.NONE).get(0).toArray()).isDeepEqualTo(points);
  }

  @Test
  void theLimitHoldsWhateverTheArchiveClaims() throws IOException {
    assertThatThrownBy(() -> TABLES.parse(claiming(2_000_000_000), NAME, monitor))
        .hasMessageContaining("unpacks to 1908 MiB, but the limit is");
    assertThatThrownBy(() -> TABLES.parse(claiming(10), NAME, monitor))
        .hasMessageContaining("this workbook cannot be read");
  }

  @ParameterizedTest
  @CsvSource({"<v>0</v>,<v>2000000000</v>", "r=\"A1\",r=\"ZZZZZZ1\"", "</sheetData>,''"})
  void damageIsRefusedBeforeItFillsMemory(String sound, String damaged) throws IOException {
    byte[] content = edited(xml -> xml.replace(sound, damaged));
    assertThatThrownBy(() -> TABLES.parse(content, NAME, monitor))
        .hasMessageContaining("t.xlsx: this workbook cannot be read");
  }

  @Test
  @Tag("slow")
  void anyDamageGivesATableOrOurOwnError() throws IOException {
    var random = new Random(1);
    byte[] sound = Files.readAllBytes(FOLDER.resolve("libreoffice.xlsx"));
    String[] values = {
      "\"\"", "\"-1\"", "\"0\"", "\"99999999\"", "\"s\"", "\"e\"", "\"b\"", "\"B7\""
    };
    Pattern attribute = Pattern.compile("\"[^\"]*\"");
    int tables = 0;
    for (int trial = 0; trial < 200; trial++) {
      byte[] content = sound.clone();
      if (trial % 2 == 0) {
        content[random.nextInt(content.length)] ^= (byte) (1 + random.nextInt(255));
      } else {
        content =
            edited(
                xml ->
                    attribute
                        .matcher(xml)
                        .replaceAll(
                            found ->
                                random.nextInt(150) == 0
                                    ? values[random.nextInt(values.length)]
                                    : "$0"));
      }
      try {
        assertThat(TABLES.parse(content, NAME, Monitor.NONE).rowCount()).isPositive();
        tables++;
      } catch (InvalidInputException e) {
        assertThat(e.location()).isPresent();
      }
    }
    assertThat(tables).isBetween(10, 190);
  }

  private Table read(String name) throws IOException {
    return TABLES.read(FOLDER.resolve(name), monitor);
  }

  /** Returns a workbook whose directory gives a false size for its last part. */
  private static byte[] claiming(int size) throws IOException {
    byte[] content = Files.readAllBytes(FOLDER.resolve("openpyxl.xlsx"));
    int entry = new String(content, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    return ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + 24, size).array();
  }

  private static byte[] edited(UnaryOperator<String> edit) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var in = new ZipInputStream(Files.newInputStream(FOLDER.resolve("libreoffice.xlsx")));
        var out = new ZipOutputStream(bytes)) {
      for (ZipEntry part; (part = in.getNextEntry()) != null; ) {
        out.putNextEntry(new ZipEntry(part.getName()));
        out.write(edit.apply(new String(in.readAllBytes(), UTF_8)).getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
