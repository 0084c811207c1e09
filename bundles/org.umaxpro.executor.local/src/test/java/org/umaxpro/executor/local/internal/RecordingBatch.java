package org.umaxpro.executor.local.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;
import org.umaxpro.api.execution.Batch;
import org.umaxpro.api.execution.ExecutorType;
import org.umaxpro.api.model.InputPoint;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.model.Run;

/** A batch that keeps what is reported to it. */
class RecordingBatch implements Batch {
  final Map<Integer, Map<String, Double>> results = new ConcurrentHashMap<>();
  final Map<Integer, String> failures = new ConcurrentHashMap<>();

  private final ModelDefinition model;
  private final int count;
  private final OptionalInt workers;
  private final Path root;

  RecordingBatch(ModelDefinition model, int count, OptionalInt workers, Path root) {
    this.model = model;
    this.count = count;
    this.workers = workers;
    this.root = root;
  }

  void execute(Monitor monitor) throws IOException {
    ExecutorType type = ServiceLoader.load(ExecutorType.class).findFirst().orElseThrow();
    type.configure(Setting.of(null)).execute(this, monitor);
  }

  @Override
  public ModelDefinition model() {
    return model;
  }

  @Override
  public List<Run> runs() {
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> Run.of(number, 1, InputPoint.of(List.of())))
        .toList();
  }

  @Override
  public OptionalInt workers() {
    return workers;
  }

  @Override
  public boolean isDetached() {
    return false;
  }

  @Override
  public Path folder(Run run) {
    return root.resolve("run " + run.number());
  }

  @Override
  public Path stateFolder() {
    return root.resolve("state");
  }

  @Override
  public void succeeded(Run run, Map<String, Double> responses) throws IOException {
    assertThat(results.put(run.number(), responses)).as("an earlier report").isNull();
  }

  @Override
  public void failed(Run run, String reason) {
    failures.put(run.number(), reason);
  }
}
