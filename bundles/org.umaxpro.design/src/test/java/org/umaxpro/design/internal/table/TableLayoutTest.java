package org.umaxpro.design.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.table.Table;

class TableLayoutTest {
  private static final double[][] VALUES = {{0.5, 1250.25}, {-0.125, 3}, {1e-5, 0.75}};

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b\n0.5,1250.25\n-0.125,3\n1e-5,0.75",
        " a , b \n0.5, 1250.25\n\n  \n-0.125, 3\n,\n1E-05, .75\n,\n\n",
        "a;b\n0,5;1250,25\n-0,125;3\n1,0E-05;0,75\n",
        "a;b\n0,5;1.250,25\n−0,125;3\n0,00001;0,75\n",
        "a;b\n0,5;1\u00a0250,25\n-0,125;3\n0,00001;0,75\n",
        "a,b\n\"0,5\",\"1250,25\"\n\"-0,125\",3\n\"0,00001\",\"0,75\"\n",
        "a,b\n0.5,\"1,250.25\"\n-0.125,3\n1e-5,0.75\n",
        "a\tb\n0,5\t1250,25\n-0,125\t3\n1e-5\t0,75\n",
        "a|b\n0.5|1250.25\n-0.125|3\n1e-5|0.75\n",
        "  a     b\n 5.0D-01  1.25025D+03\n-0.125 \t 3\n 1e-5    0.75 \n",
        "a b\n0,5 1250,25\n-0,125 3\n1e-5 0,75\n",
        "sep=;\na;b\n0.5;1250.25\n-0.125;3\n1e-5;0.75\n",
        "Beam study,\n,\na,b\n0.5,1250.25\n-0.125,3\n1e-5,0.75\n",
        "Beam study, March\na,b\n0.5,1250.25\n-0.125,3\n1e-5,0.75\n",
        "Study 7 of the \"new\" beam\n\na b\n0.5 1250.25\n-0.125 3\n1e-5 0.75\n",
        "# Exported: 2021-07-24\n# Seed, 42\na,b\n0.5,1250.25\n# a remark\n-0.125,3\n1e-5,0.75\n",
        "a,b\nMPa,kN/m²\n0.5,1250.25\n-0.125,3\n1e-5,0.75\n",
        "a,b\n,mm\n0.5,1250.25\n-0.125,3\n1e-5,0.75\n",
        "Inputs,,\n,a,b\n0,0.5,1250.25\n1,-0.125,3\n2,1e-5,0.75\n",
        "a,b\n-,[widgets]\n0.5,1250.25\n-0.125,3\n1e-5,0.75\n",
        "```csv\na,b\n0.5,1250.25\n-0.125,3\n1e-5,0.75\n```\n",
        ",a,b\n0,0.5,1250.25\n1,-0.125,3\n2,1e-5,0.75\n",
        "Unnamed: 0,a,b\n0,0.5,1250.25\n1,-0.125,3\n2,1e-5,0.75\n",
        "\"\",\"a\",\"b\"\n\"1\",0.5,1250.25\n\"2\",-0.125,3\n\"3\",1e-05,0.75\n",
        "\"a\" \"b\"\n\"1\" 0.5 1250.25\n\"2\" -0.125 3\n\"3\" 1e-05 0.75\n",
        "a\tb\nfirst\t0.5\t1250.25\nsecond\t-0.125\t3\nthird\t1e-05\t0.75\n",
        "# a b\n0.5 1250.25\n-0.125 3\n1e-5 0.75\n",
        "# a,b\n0.5,1250.25\n-0.125,3\n1e-5,0.75\n",
        "%a b\n0.5 1250.25\n-0.125 3\n1e-5 0.75\n",
        ",,,\n,a,b,\n,０.５,1250.25,\n,-0.125,3,\n,1e-5,0.75,\n",
        "Revision,3\n\na,b\n0.5,1250.25\n-0.125,3\n1e-5,0.75\n",
        "a,b\n-,\n0.5,1250.25\n-0.125,3\n1e-5,0.75\n",
        "a,b\nMPa,widgets\n0.5,1250.25\n-0.125,3\n1e-5,0.75\n",
        "a,b\n-,mm\n0.5,1250.25\na,b\n-,mm\n-0.125,3\n1e-5,0.75\n",
        "a;b\n50%;1250,25\n-12,5 %;3\n0,001%;0,75\n",
        "a,b\n0.5,1250.25\n-0.125,3\n1e-5,0.75\n,\nMean:,418\nSt. dev.,720\nChecked,\n",
        ",a,b\n,0.5,1250.25\n,-0.125,3\n,1e-5,0.75\nMax,0.5,1250.25\n",
        "a,b\n0.5,1250.25\na,b\n-0.125,3\n1e-5,0.75\n",
        "a,b\n0.5,1250.25\n-0.125,3\n1e-5,0.75\nTotal,1254\n"
      })
  void savedFormsReadAlike(String text) throws IOException {
    Table table = TestTables.of(text).withoutRemarks();
    assertThat(table.names()).containsExactly("a", "b");
    assertThat(TestTables.numbers(table)).isDeepEqualTo(VALUES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5,1250.25\n-0.125,3\n1e-5,0.75",
        "0,5;1250,25\n-0,125;3\n1e-5;0,75",
        "My design\n0.5,1250.25\n-0.125,3\n1e-5,0.75",
        "Design\n0.5 1250.25\n-0.125 3\n1e-5 0.75",
        "# Source: here\n0.5 1250.25\n-0.125 3\n1e-5 0.75"
      })
  void theHeaderMayBeAbsent(String text) throws IOException {
    Table table = TestTables.of(text);
    assertThat(table.hasHeader()).isFalse();
    assertThat(TestTables.numbers(table)).isDeepEqualTo(VALUES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1253"})
  void encodingsAndLineEndsDoNotMatter(String charset, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("t.csv");
    Files.writeString(file, "b;σ_y\r\n1;2,5\r3;4\n", Charset.forName(charset));
    Table table = TestTables.TABLES.read(file, Monitor.NONE);
    assertThat(table.require(List.of("σ_y", "b"))).containsExactly(1, 0);
    assertThat(TestTables.numbers(table)).isDeepEqualTo(new double[][] {{1, 2.5}, {3, 4}});
  }

  @Test
  void oneColumnMayHaveDecimalCommas() throws IOException {
    assertThat(TestTables.numbers(TestTables.of("t [mm]\n1,5\n2,5\n5\n")))
        .isDeepEqualTo(new double[][] {{1.5}, {2.5}, {5}});
    assertThat(TestTables.of("t,\n1.5,\n2.5,\n").number(1, 0)).isEqualTo(2.5);
    assertThat(TestTables.of("Plates\n\nwall t [mm]\n1,5\n2\n5\n").names())
        .containsExactly("wall t [mm]");
    assertThat(TestTables.numbers(TestTables.of("x\n0,5\n0,25\n")))
        .isDeepEqualTo(new double[][] {{0.5}, {0.25}});
  }

  @ParameterizedTest
  @ValueSource(strings = {",0,1,2\n0,0.1,0.2,0.3\n", "0,1,2\n0.1,0.2,0.3\n"})
  void pandasColumnNumbersAreAHeader(String text) throws IOException {
    assertThat(TestTables.numbers(TestTables.of(text)))
        .isDeepEqualTo(new double[][] {{0.1, 0.2, 0.3}});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",M,P\nM,1,0.5\nP,0.5,1",
        "name;m;p\nM;1;0,5\nP;0,5;1",
        "M P\nM 1 0.5\nP 0.5 1",
        "M,1,0.5\nP,0.5,1"
      })
  void aMatrixKeepsItsRowLabels(String text) throws IOException {
    Table table = TestTables.of(text);
    assertThat(table.rowLabels()).containsExactly("M", "P");
    assertThat(TestTables.numbers(table)).isDeepEqualTo(new double[][] {{1, 0.5}, {0.5, 1}});
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      value = {
        "case,w/A,1/B,2/C,3/D,4/E,5/Mean,3/St.dev,1.6 => 5",
        "load,w/min,1/mean,2/max,3 => 3",
        "load,w/low,1/low,2/low,3/low,4/low,5/max,6 => 6",
        "wood,w/oak,1/ash,2/elm, => 3",
        "case,w/Mean,3/A,1/B,2/C,3/D,4/E,5 => 5",
        "case,w/A,1/max,9/B,2/C,3/D,4/E,5/Min,1/Max,9 => 6",
        "run,w/1,1/2,2/3,3/Mean,2/CoV [%],50/5% fractile,1 => 3",
        "x,w,/1,1,/2,2,/3,3,/2,2,Mean => 3",
        "x,w,/1,1,/2,2,/3,3,max => 3",
        "x,w/mm,1/1,1/Batch 2,/2,2 => 2",
        "x,w/1,1/2,2/3 mm,4 mm => 3",
        "no,w/1,1/2,2/3,3/4,4/5,6/Průměr,3.2/σ,1.9/95%,5.6 => 5",
        "no,x,w/1,1,1/2,2,2/3,3,3/4,4,4/5,5,6//,Mean,3.2/,Limit,5 => 5",
        "no,w/1,1/2,2/3,3/4,4/5,6/Mean,3.2/6,7/extra,9 => 7",
        "no,w/1,1/2,2/3,3/4,4/5,6//6,3.3 => 6"
      })
  void onlyStatisticsAndNotesAreRemarks(String text, int rows) throws IOException {
    assertThat(TestTables.of(text.replace('/', '\n')).withoutRemarks().rowCount()).isEqualTo(rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      value = {
        "a,b/1,2/3,4/b,a/6,5 => line 4: these names or units differ",
        "a,b/m,mm/1,2/3,4/a,b/m,m/5,6 => line 6: these names or units differ",
        "t/1.5/2/3/4/5.5//3.2/1.6 => line 8: this row stands apart, and holds the means"
      })
  void anotherHeaderOrAnUnlabelledSummaryIsRefused(String text, String message) {
    assertThatThrownBy(() -> TestTables.of(text.replace('/', '\n')).withoutRemarks())
        .hasMessageContaining(message);
  }

  @Test
  void aProgramsOutputKeepsItsLastWords() throws IOException {
    assertThat(TestTables.of("t,u\n1,0.5\n2,0.7\nMax,0.7\ndiverged").rowCount()).isEqualTo(4);
  }

  @Test
  void namesThatLookLikeUnitsAreStillTheHeader() throws IOException {
    assertThat(TestTables.of("Inputs,,Results\nh,t,N\n1,2,3").names())
        .containsExactly("h", "t", "N");
  }

  @Test
  void remarksBesideASavedSheetAreAnUnnamedColumn() throws IOException {
    assertThat(TestTables.of("a,b,,limit,19\n1,2,,,\n3,4,,,").names()).startsWith("a", "b");
    assertThat(TestTables.of("a,b,,\n1,2,,\n3,4,,odd\n5,6,,").names())
        .containsExactly("a", "b", "");
  }

  @Test
  void dakotaKeepsItsLeadingColumns() throws IOException {
    Table table = TestTables.of("%eval_id interface   x1 \n1        NO_ID     0.97 \n");
    assertThat(table.names()).containsExactly("eval_id", "interface", "x1");
    assertThat(table.number(0, 2)).isEqualTo(0.97);
  }

  @Test
  void rowsKnowTheirLines() throws IOException {
    Table table = TestTables.of("Title\n\na,b\n1,\"two\nlines\"\n\n2,x");
    assertThat(table.location().line()).hasValue(3);
    assertThat(table.location(0).line()).hasValue(4);
    assertThat(table.location(1).line()).hasValue(7);
  }

  @Test
  void aFirstRunWithNoResultIsStillARow() throws IOException {
    assertThat(TestTables.of("a,b\nNaN,NaN\n1,\n2,3\n4,5").rowCount()).isEqualTo(4);
    assertThat(TestTables.of("wood,g,status\noak,,failed\nash,NA,failed\nelm,1,ok").rowCount())
        .isEqualTo(3);
    assertThat(TestTables.of("a,b\n#N/A,1\n2,3").isMissing(0, 0)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      value = {
        "`` => the file is empty",
        "a,b => line 1: the table has a header, but no rows",
        "a,b/0,5,0,25/0,1,0,75 => line 2: this row has 4 cells, but the header in line 1 has 2",
        "0,5/0,25 => line 1: '0,5' may be two numbers, or one with a decimal comma",
        "0,1/0.5,0.25 => line 1: this line may be values, or the column numbers that pandas",
        "a,b/c,d/1,2 => line 2: this line has no number",
        "a,b/1,2/3,\"4/5,6 => line 3: a quote opens here",
        "a b/1 2/3/4 5 => line 3: this row has 1 cell, but the header in line 1 has 2",
        "a,b/0.5,\"1,250\" => line 2: column 'b' is '1,250', whose mark may be",
        "a;b/0,5;1.250 => line 2: column 'b' is '1.250', whose mark may be",
        "a;b/210.000;1.250 => line 2: column 'a' is '210.000', whose mark may be",
        "a,b/1,5 mm => line 2: column 'b' is '5 mm', which is no number",
        "a,b/1,0x1p3/1,2 => line 2: column 'b' is '0x1p3', which is no number",
        "a,b/1,/2,3 => line 2: column 'b' is empty, but must be a finite number",
        "1.5,2/x,y/3,4 => line 2: column 1 is 'x'"
      })
  void doubtIsReportedWithItsCause(String text, String message) {
    assertThatThrownBy(() -> TestTables.numbers(TestTables.of(text.replace('/', '\n'))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void limitsAreNamed() {
    assertThatThrownBy(() -> TestTables.of("1,".repeat(600_000)))
        .hasMessageContaining("characters in this line, but the limit is 1048576");
    assertThatThrownBy(() -> TestTables.of("1.5,".repeat(20_001)))
        .hasMessageContaining("20001 columns, but the limit is 20000");
    assertThatThrownBy(() -> TestTables.of("1\n".repeat(10_000_001)))
        .hasMessageContaining("rows, but the limit is 10000000");
    byte[] lineEnds = "\r".repeat(11_000_000).getBytes(UTF_8);
    assertThatThrownBy(() -> TestTables.TABLES.parse(lineEnds, Path.of("t.csv"), Monitor.NONE))
        .hasMessageContaining("11000000 rows");
  }

  @Test
  void anyTextGivesATableOrOurOwnError() throws IOException {
    String[] pieces = {
      ",", ";", "\t", " ", "\n", "\n", "\"", "# ", "%", "0", "1", "0.5", "1,234", "a", "b", "NaN",
      "-", "'", "sep=", "Total", "Mean", "5%", "mm", "|", "\u00a0", "```"
    };
    var random = new Random(1);
    int tables = 0;
    for (int trial = 0; trial < 4000; trial++) {
      var text = new StringBuilder();
      random.ints(random.nextInt(16), 0, pieces.length).forEach(i -> text.append(pieces[i]));
      try {
        Table table = TestTables.of(text.toString());
        assertThat(table.columnCount()).as(text.toString()).isPositive();
        tables++;
        assertThat(table.withoutRemarks().rowCount()).isPositive();
        TestTables.numbers(table);
      } catch (InvalidInputException e) {
        assertThat(e.location()).isPresent();
      }
    }
    assertThat(tables).isGreaterThan(400);
  }

  @Test
  void whateverFollowsTheDataLeavesItWholeOrGivesOurOwnError() throws IOException {
    String[] pieces = {
      ",", ",", "\n", "\n", "\n\n", "3.5", "9", "Mean", "σ", "a", "mm", "5%", "-", "("
    };
    var random = new Random(1);
    int tables = 0;
    for (int trial = 0; trial < 1000; trial++) {
      var text = new StringBuilder("a (,b [mm]\n1,6\n2,5\n3,4\n4,3\n5,2\n6,1\n");
      random.ints(random.nextInt(10), 0, pieces.length).forEach(i -> text.append(pieces[i]));
      try {
        Table table = TestTables.of(text.toString()).withoutRemarks();
        assertThat(table.number(5, 0)).as(text.toString()).isEqualTo(6);
        assertThat(table.unit(1)).isEqualTo("mm");
        tables++;
      } catch (InvalidInputException e) {
        assertThat(e.location()).isPresent();
      }
    }
    assertThat(tables).isGreaterThan(500);
  }
}
