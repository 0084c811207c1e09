package org.umaxpro.design.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.design.DesignFiles;
import org.umaxpro.api.design.DesignFormat;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.sampling.Design;

class DesignFilesTest {
  private static final Design FIRST = Design.of(new double[][] {{0.25, 0.75}, {1e-5, 0.1}});
  private static final Design SECOND = Design.of(new double[][] {{0.5, 1}, {0, 0.125}});

  private final DesignFiles files = ServiceLoader.load(DesignFiles.class).findFirst().get();
  private final List<String> warnings = new ArrayList<>();
  private final Monitor monitor =
      new Monitor() {
        @Override
        public void warning(String message) {
          warnings.add(message);
        }
      };

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = "XLSX", mode = EnumSource.Mode.EXCLUDE) // Tested with its bundle.
  void everyFormatReadsBackExactly(DesignFormat format) throws IOException {
    var random = new Random(1);
    for (int d : new int[] {1, 2, 12}) {
      double[][] points = new double[5][];
      Arrays.setAll(points, i -> random.doubles(d).map(u -> Math.pow(u, 9)).toArray());
      List<Design> designs = List.of(Design.of(points));
      assertThat(files.read(save(written(designs, format)), monitor)).isEqualTo(designs);
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void chosenPointsStayMarked() throws IOException {
    Path file = save(written(List.of(FIRST.asRestricted()), DesignFormat.CSV));
    assertThat(Files.readString(file)).startsWith("x1,x2,role\n0.25,0.75,chosen\n");
    assertThat(files.read(file, monitor).get(0).isRestricted()).isTrue();
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"CSV", "NPY"})
  void severalDesignsStayApart(DesignFormat format) throws IOException {
    List<Design> designs = List.of(FIRST, SECOND);
    assertThat(files.read(save(written(designs, format)), monitor)).isEqualTo(designs);
  }

  @Test
  void csvNumbersItsReplicates() throws IOException {
    assertThat(new String(written(List.of(FIRST, SECOND), DesignFormat.CSV), UTF_8))
        .isEqualTo("replicate,x1,x2\n1,0.25,0.75\n1,1e-5,0.1\n2,0.5,1\n2,0,0.125\n");
  }

  @Test
  void replicatesMayInterleave() throws IOException {
    assertThat(read("run,replicate,a,b\n1,1,.25,.75\n2,2,.5,1\n3,1,1e-5,.1\n4,2,0,.125"))
        .containsExactly(FIRST, SECOND);
  }

  @Test
  void dakotaIsAnnotated() throws IOException {
    String text = inputs(DesignFormat.DAKOTA, variable("x2"), variable("m", "oak", "ash"));
    assertThat(text.replaceAll(" +", " "))
        .isEqualTo("%eval_id interface x2 m\n1 NO_ID 0.5 ash\n2 NO_ID 2e-5 oak\n");
  }

  @Test
  void rceColumnsAreInJavasOrderOfStrings() throws IOException {
    assertThat(inputs(DesignFormat.RCE, variable("x2"), variable("x10")))
        .isEqualTo("x10;x2\n1.5;0.5\n0.2;2e-5\n");
  }

  @Test
  void rceGetsNoHeaderThatItWouldReadAsValues() throws IOException {
    assertThat(inputs(DesignFormat.RCE, variable("b"), variable("_a"))).startsWith("1.5;0.5\n");
  }

  @Test
  void categoriesStayTextOrAreRefused() throws IOException {
    Variable[] variables = {variable("a"), variable("m", "=A1", "cast iron, grey")};
    assertThat(inputs(DesignFormat.CSV, variables))
        .isEqualTo("a,m\n0.5,\"cast iron, grey\"\n2e-5,'=A1\n");
    assertThatThrownBy(() -> inputs(DesignFormat.DAKOTA, variables))
        .hasMessageContaining("cannot hold 'cast iron, grey'");
    for (DesignFormat format : List.of(DesignFormat.NPY, DesignFormat.RCE)) {
      assertThatThrownBy(() -> inputs(format, variables))
          .hasMessageContaining("'m' has named categories");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x1,x2,Remarks\n.25,.75,checked\n1e-5,.1,",
        "%eval_id interface a b response_fn_1\n1 NO_ID .25 .75 0.5\n2 NO_ID 1e-5 .1 0.6",
        "%eval_id interface x1 x2 f\n1 0 .25 .75 0.5\n2 0 1e-5 .1 0.6",
        "%eval_id a b stress\n1 .25 .75 0.5\n2 1e-5 .1 215"
      })
  void remarksAndDakotasResponsesAreLeftOutAloud(String text) throws IOException {
    assertThat(read(text)).containsExactly(FIRST);
    assertThat(warnings).singleElement().asString().contains("ignored the column");
  }

  @Test
  void namesChooseAndOrderTheColumns() throws IOException {
    assertThat(read("g,e,E\n7,.75,.25\n8,.1,1e-5", "E", "e")).containsExactly(FIRST);
    assertThat(read("x1,x2\n.25,.75\n1e-5,.1", "E", "e")).containsExactly(FIRST);
    assertThatThrownBy(() -> read("b,c\n.25,.75", "a", "b"))
        .hasMessageContaining("there is no column 'a'");
    assertThatThrownBy(() -> read(".25,.75", "a", "b", "c"))
        .hasMessageContaining("the design has 2 columns, but needs 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      value = {
        "a,b/.5,.5/.2,2000.5 => line 3: column 'b' is '2000.5', but a unit design lies in [0, 1]",
        "a,b/2,1/1,2 => if these are levels from 1 to n",
        "a,b/.5,/.2, => line 2: column 'b' is empty",
        "a,b/.5,50%/.2,20% => line 2: column 'b' is '50%', which is no number",
        "a,b/.5,NaN/.2,.1 => line 2: column 'b' is 'NaN'",
        "name/oak/ash => no column holds coordinates"
      })
  void whatIsNoUnitDesignIsRefused(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('/', '\n')))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  private List<Design> read(String text, String... names) throws IOException {
    return files.read(save(text.getBytes(UTF_8)), List.of(names), monitor);
  }

  private Path save(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("design"), bytes);
  }

  private byte[] written(List<Design> designs, DesignFormat format) throws IOException {
    var out = new ByteArrayOutputStream();
    files.write(designs, format, out);
    return out.toByteArray();
  }

  /** Writes the first design through an input model that doubles each coordinate. */
  private String inputs(DesignFormat format, Variable... variables) throws IOException {
    Function<Object[], Object> doubled =
        arguments ->
            arguments == null
                ? List.of(variables)
                : DoubleStream.of((double[]) arguments[0]).map(u -> 2 * u).toArray();
    var out = new ByteArrayOutputStream();
    files.writeInputs(List.of(FIRST), fake(InputModel.class, doubled), format, out);
    return out.toString(UTF_8);
  }

  private static Variable variable(String name, String... labels) {
    return Variable.of(name, fake(Marginal.class, arguments -> List.of(labels)));
  }

  private static <T> T fake(Class<T> type, Function<Object[], Object> answer) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> answer.apply(arguments)));
  }
}
