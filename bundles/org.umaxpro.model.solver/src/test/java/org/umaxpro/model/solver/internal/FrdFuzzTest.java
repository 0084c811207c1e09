package org.umaxpro.model.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.file.DurableFiles;
import org.umaxpro.internal.tree.Tree;

/** A damaged .frd file gives a number or our error. The files are ccx 2.20's, of a pulled cube. */
@net.jqwik.api.Tag("slow")
class FrdFuzzTest {
  private Path root;
  private Bench bench;
  private ExternalModel model;

  @BeforeProperty
  void setUp() throws IOException {
    root = Files.createTempDirectory("fuzz");
    bench = new Bench(root);
    bench.write("cubes.inp", new String(resource("cubes.inp"), StandardCharsets.UTF_8));
    Map<String, Object> stress =
        Tree.of("result", "stress", "set", "LOWER", "component", "zz", "reduce", "max");
    model = bench.define("calculix", "deck", "cubes.inp", "responses", Map.of("s", stress));
  }

  @AfterProperty
  void tearDown() throws IOException {
    DurableFiles.deleteTree(root);
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = FrdFuzzTest.class.getResourceAsStream("/calculix/" + name)) {
      return in.readAllBytes();
    }
  }

  private static byte[] intact(boolean binary) throws IOException {
    return resource(binary ? "cubes-binary.frd" : "cubes.frd");
  }

  private double read(byte[] frd) throws IOException, RunFailedException {
    Files.write(bench.run.resolve("cubes.frd"), frd);
    return model.reread(bench.run, Set.of("s")).responses().get("s");
  }

  @Property(seed = "4", tries = 400)
  void aFileThatIsCutShortNeverGivesAnotherNumber(
      @ForAll boolean binary, @ForAll @IntRange(max = 2000) int lost) throws Exception {
    byte[] frd = intact(binary);
    assertThat(read(frd)).isBetween(3.999, 4.001);
    try {
      assertThat(read(Arrays.copyOf(frd, Math.max(0, frd.length - lost)))).isBetween(3.999, 4.001);
    } catch (RunFailedException e) {
      assertThat(e.reason()).startsWith("s: ");
    }
  }

  @Property(seed = "5", tries = 600)
  void anyByteMayBeWrong(@ForAll boolean binary, @ForAll long place, @ForAll byte value)
      throws IOException {
    byte[] frd = intact(binary);
    frd[Math.floorMod(place * 7919, frd.length)] = value;
    try {
      assertThat(read(frd)).isFinite();
    } catch (RunFailedException e) {
      assertThat(e.reason()).startsWith("s: ").hasSizeLessThan(2000);
    }
  }
}
