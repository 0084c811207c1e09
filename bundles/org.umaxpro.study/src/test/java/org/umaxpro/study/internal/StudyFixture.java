package org.umaxpro.study.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.model.Model;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.SamplingOverrides;
import org.umaxpro.api.study.Studies;
import org.umaxpro.api.study.Study;
import org.umaxpro.api.study.StudyResult;

/** Real providers on a class path, a scratch folder, and a small study to vary. */
abstract class StudyFixture {
  static final String STUDY =
      """
      variables:
        a: {distribution: uniform, min: 0, max: 1}
        b: {distribution: normal, mean: 10, std: 2}
      constants: {k: 3, limit: 13}
      sampling: {sampler: lhs, n: 20, seed: 5}
      model: {type: probe, revision: 1}
      analysis: {percentiles: [50], failure: {high: y > limit}}
      """;
  static final Model SUM = point -> Map.of("y", point.get("a") + point.get("b"));

  @TempDir Path folder;
  final Studies studies = new StudyService();
  final List<String> warnings = new CopyOnWriteArrayList<>();
  final Monitor monitor =
      new Monitor() {
        @Override
        public void warning(String message) {
          warnings.add(message);
        }
      };

  @BeforeEach
  void resetProbe() {
    behave(SUM);
  }

  /** Sets what the model does, and forgets its calls. */
  static void behave(Model model) {
    ProbeType.BEHAVIOUR.set(model);
    ProbeType.CALLS.clear();
  }

  /** Returns a model that answers some runs, and then stops the study as a dead server would. */
  static Model diesAfter(int runs) {
    var left = new AtomicInteger(runs);
    return point -> {
      if (left.getAndDecrement() <= 0) {
        throw new UncheckedIOException(new IOException("down"));
      }
      return SUM.evaluate(point);
    };
  }

  static String edit(String text, String old, String replacement) {
    assertThat(text).contains(old);
    return text.replace(old, replacement);
  }

  Study read(String text) throws IOException {
    return read(text, SamplingOverrides.none());
  }

  Study read(String text, SamplingOverrides overrides) throws IOException {
    return studies.read(Files.writeString(folder.resolve("s.yaml"), text), overrides, monitor);
  }

  Path out() {
    return folder.resolve("out");
  }

  StudyResult run(String text) throws IOException {
    return run(text, RunOptions.defaults());
  }

  StudyResult run(String text, RunOptions options) throws IOException {
    return read(text).run(out(), options, monitor);
  }

  String stored(String name) throws IOException {
    return Files.readString(out().resolve(name));
  }

  /** Returns the files of the result folder, with their texts. */
  Map<String, String> snapshot() throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(out())) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        files.put(out().relativize(file).toString(), Files.readString(file));
      }
    }
    return files;
  }
}
