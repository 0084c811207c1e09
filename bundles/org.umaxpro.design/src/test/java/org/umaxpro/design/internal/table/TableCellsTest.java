package org.umaxpro.design.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.table.Table;

class TableCellsTest {
  @Test
  void exactNamesWinOverCase() throws IOException {
    Table table = TestTables.of("e, LOAD I ,E,h [mm]\n1,2,3,4");
    assertThat(table.find(List.of("E", "e", "load_i", "h", "z"))).containsExactly(2, 0, 1, 3, -1);
    assertThat(TestTables.of("E\n1").find(List.of("e", "E"))).containsExactly(-1, 0);
  }

  @Test
  void aUnitMayFollowInAnyUsualWay() throws IOException {
    Table table = TestTables.of("E / MPa,h in mm,\"q\n(kN/m2)\"\n1,2,3");
    assertThat(table.find(List.of("E", "h", "q"))).containsExactly(0, 1, 2);
    assertThat(IntStream.range(0, 3).mapToObj(table::unit)).containsExactly("MPa", "mm", "kN/m2");
    assertThat(IntStream.range(0, 2).mapToObj(TestTables.of(",a,b\n,[-],mm\n0,1,2")::unit))
        .containsExactly("", "mm");
  }

  @Test
  void aNameIsKnownAfterASpreadsheetReadItsUtf8AsWestern() throws IOException {
    assertThat(TestTables.of("a,Ïƒ_y\n1,2").find(List.of("σ_y"))).containsExactly(1);
  }

  @Test
  void doubtfulNamesAreRefused() {
    assertThatThrownBy(() -> TestTables.of("a,a\n1,2").find(List.of("a")))
        .hasMessageContaining("the columns 'a', 'a' each stand for 'a'");
    assertThatThrownBy(() -> TestTables.of("FY\n1").find(List.of("fy", "Fy")))
        .hasMessageContaining("'FY' may stand for either of 'fy', 'Fy'");
    assertThatThrownBy(() -> TestTables.of("a,laod\n1,2").require(List.of("a", "load")))
        .hasMessageContainingAll("line 1: there is no column 'load'", "Did you mean 'laod'?");
    assertThatThrownBy(() -> TestTables.of("1.5,2").require(List.of("a")))
        .hasMessageContaining("no header");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "NA", "nan", "-nan(ind)", "#N/A", "#DIV/0!", "#WERT!", "n/a", "NULL", "-"})
  void missingValuesAreNotBadText(String cell) throws IOException {
    Table table = TestTables.of("a,b\n1," + cell);
    assertThat(table.isMissing(0, 1)).isTrue();
    assertThat(table.numberOrNaN(0, 1)).isNaN();
  }

  @Test
  void infinityAndFortranExponentsAreNumbers() throws IOException {
    Table table = TestTables.of("a,b\n-INF,1.25-100");
    assertThat(table.numberOrNaN(0, 0)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(table.number(0, 1)).isEqualTo(1.25e-100);
  }

  @Test
  void resolutionIsTheUnitOfTheLastDigit() throws IOException {
    Table table = TestTables.of("a;b\n1,25;1,2D+03");
    assertThat(table.resolution(0, 0)).isEqualTo(0.01);
    assertThat(table.resolution(0, 1)).isEqualTo(100);
    assertThat(TestTables.of("a\n35700.0").resolution(0, 0)).isEqualTo(100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"t.xls", "t.JSON", "t.npy", "t.xlsx"})
  void noTextIsWrittenUnderAnotherFormatsName(String name) {
    assertThatThrownBy(() -> TestTables.TABLES.writer(Path.of(name), new ByteArrayOutputStream()))
        .hasMessageContainingAll(name, ".csv");
  }

  @Test
  void categoriesMatchExactlyFirst() throws IOException {
    var table = (ParsedTable) TestTables.of("grade\nhigh strength\nOak\nOAK\n");
    List<String> labels = List.of("oak", "Oak", "High Strength");
    assertThat(table.category(0, 0, labels)).isEqualTo(2);
    assertThat(table.category(1, 0, labels)).isEqualTo(1);
    assertThatThrownBy(() -> table.category(2, 0, labels))
        .hasMessageContaining("line 4: column 'grade' is 'OAK', but must be one of");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+a", "-a", "@a", "007", "1/2", "1e5", "TRUE", "MAR1", "3-Mar"})
  void whatASpreadsheetWouldConvertIsGuarded(String label) throws IOException {
    var out = new ByteArrayOutputStream();
    TestTables.TABLES
        .csv(out)
        .text(label)
        .text("C30/37")
        .number(-1.5)
        .number(Double.NaN)
        .endRow()
        .close();
    assertThat(out.toString(UTF_8)).isEqualTo("'" + label + ",C30/37,-1.5,\n");
  }

  @Property(seed = "1", tries = 300)
  void whatIsWrittenReadsBack(@ForAll("labels") String label, @ForAll long bits)
      throws IOException {
    double drawn = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    double number = Double.isFinite(drawn) ? drawn : 0;
    var out = new ByteArrayOutputStream();
    TestTables.TABLES
        .csv(out)
        .row(List.of("label", "x"))
        .text(label)
        .number(number)
        .endRow()
        .close();
    Table table = TestTables.of(out.toString(UTF_8));
    assertThat(table.text(0, 0)).isEqualTo(label);
    assertThat(table.number(0, 1)).isEqualTo(number);
  }

  @Provide
  Arbitrary<String> labels() {
    return Arbitraries.strings().withChars("a1σ,;|\"'=#% -.\t\n").ofMaxLength(6);
  }
}
