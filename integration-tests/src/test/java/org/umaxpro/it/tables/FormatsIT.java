package org.umaxpro.it.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.design.DesignFiles;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.internal.service.Services;
import org.umaxpro.it.Command;
import org.umaxpro.it.Programs;
import org.umaxpro.it.Umaxpro;

/** What {@code sample} writes, as NumPy reads it, and what NumPy writes, as we read it. */
class FormatsIT {
  private static final String STUDY =
      """
      variables:
        x2: {distribution: uniform, min: 100, max: 200}
        x10: {distribution: uniform, min: -1, max: 0}
      sampling: {sampler: lhs, n: 4, replicates: 2, seed: 1, placement: midpoint}
      """;

  @TempDir Path folder;

  @Test
  void everyFormatHoldsTheSameInputs() throws IOException {
    Command python = python();
    Files.writeString(folder.resolve("study.yaml"), STUDY);
    for (String format : List.of("csv", "npy", "dakota", "rce")) {
      Umaxpro.in(folder)
          .run("sample", "study.yaml", "--format", format, "-o", "inputs." + format)
          .expectSuccess();
    }
    String script =
        """
        import io, numpy as np
        stack = np.load('inputs.npy')
        assert stack.shape == (2, 4, 2) and stack.dtype == np.float64
        assert np.allclose(np.sort(stack[1, :, 0]), [112.5, 137.5, 162.5, 187.5])
        again = io.BytesIO()
        np.save(again, stack)
        assert again.getvalue() == open('inputs.npy', 'rb').read()
        rows = stack.reshape(8, 2)
        csv = np.loadtxt('inputs.csv', delimiter=',', skiprows=1)
        assert (csv[:, 0] == [1] * 4 + [2] * 4).all() and (csv[:, 1:] == rows).all()
        assert open('inputs.dakota').readline().split() == ['%eval_id', 'interface', 'x2', 'x10']
        dakota = np.loadtxt('inputs.dakota', comments='%', usecols=(0, 2, 3))
        assert (dakota[:, 0] == np.arange(1, 9)).all() and (dakota[:, 1:] == rows).all()
        assert (np.loadtxt('inputs.rce', delimiter=';', skiprows=1) == rows[:, ::-1]).all()
        """;
    python.run("-c", script).expectSuccess();
  }

  @Test
  void aWorkbookIsWrittenAndReadButAUsersIsNotReplaced() throws IOException {
    Command umaxpro = Umaxpro.in(folder);
    umaxpro.run("sample", "-n", 5, "-d", 2, "-o", "d.xlsx").expectSuccess();
    assertThat(Files.readAllBytes(folder.resolve("d.xlsx"))).startsWith('P', 'K');
    assertThat(umaxpro.run("measure", "d.xlsx#Sheet1").expectSuccess().out())
        .startsWith("5 points in 2 dimensions, a Latin hypercube");

    Files.copy(
        Path.of(
            System.getProperty("umaxpro.root"),
            "bundles/org.umaxpro.table.xlsx/src/test/resources/xlsxwriter.xlsx"),
        folder.resolve("mine.xlsx"));
    assertThat(umaxpro.run("sample", "-n", 5, "-d", 2, "-o", "mine.xlsx").expectExit(2).err())
        .contains("not overwritten");
  }

  @Test
  void whatNumPyWritesIsRead() throws IOException {
    String script =
        """
        import numpy as np
        stack = np.arange(24).reshape(2, 4, 3) / 32
        np.save('stack-c.npy', stack)
        np.save('stack-fortran.npy', np.asfortranarray(stack))
        np.save('stack-big-endian.npy', stack.astype('>f8'))
        np.save('stack-single.npy', stack.astype('f4'))
        for version in (2, 3):
            with open(f'stack-version{version}.npy', 'wb') as file:
                np.lib.format.write_array(file, stack, (version, 0))
        np.save('first-c.npy', stack[0])
        np.save('first-fortran.npy', np.asfortranarray(stack[0]))
        np.savetxt('first-plain.txt', stack[0])
        np.savetxt('first-header.csv', stack[0], delimiter=',', header='a,b,c')
        np.save('column.npy', stack[0, :, 0])
        np.save('objects.npy', stack.astype(object))
        np.savez('archive.npz', stack)
        """;
    python().run("-c", script).expectSuccess();
    List<Design> stack = List.of(layer(0), layer(1));
    for (String form : "c fortran big-endian single version2 version3".split(" ", -1)) {
      assertThat(read("stack-" + form + ".npy")).as(form).isEqualTo(stack);
    }
    for (String form : List.of("c.npy", "fortran.npy", "plain.txt", "header.csv")) {
      assertThat(read("first-" + form)).as(form).containsExactly(layer(0));
    }
    assertThat(read("column.npy").get(0).column(0)).isEqualTo(layer(0).column(0));
    assertThatThrownBy(() -> read("objects.npy")).hasMessageContaining("type is '|O'");
    assertThatThrownBy(() -> read("archive.npz")).hasMessageContaining("an .npz archive");
  }

  private static Design layer(int index) {
    double[][] points = new double[4][3];
    for (int k = 0; k < 12; k++) {
      points[k / 3][k % 3] = (12 * index + k) / 32.0;
    }
    return Design.of(points);
  }

  private List<Design> read(String name) throws IOException {
    return Services.required(DesignFiles.class).read(folder.resolve(name), Monitor.NONE);
  }

  /** Debian's python3-numpy serves the system's Python, which need not be first on the PATH. */
  private Command python() {
    Optional<Command> found =
        Stream.of(Path.of("/usr/bin/python3"), Programs.require("python3"))
            .filter(Files::isExecutable)
            .map(program -> Command.of(folder, program.toString()))
            .filter(python -> python.run("-c", "import numpy").exit() == 0)
            .findFirst();
    assumeTrue(found.isPresent() || "true".equals(System.getenv("CI")), "NumPy is not installed");
    return found.orElseThrow(() -> new AssertionError("no python3 has NumPy"));
  }
}
