package org.umaxpro.study.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.Curve;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.Invocation;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.model.ModelType;
import org.umaxpro.api.model.Run;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.api.model.RunOutput;

/**
 * A third party's solver, which leaves its input in a file. A response is a multiple of that input,
 * or the curve of its multiples at as many steps as the run's number.
 */
public final class ScriptType implements ModelType {
  /** Stands for a fault of an earlier release. */
  static final AtomicBoolean MISREADS = new AtomicBoolean();

  @Override
  public String id() {
    return "script";
  }

  @Override
  public String description() {
    return "Echoes its input";
  }

  @Override
  public ModelDefinition define(Setting section, ModelContext context) {
    Map<String, String> readings = new LinkedHashMap<>();
    section.get("responses").asMap().forEach((name, how) -> readings.put(name, how.asText()));
    if (readings.containsValue("refused") && !MISREADS.get()) {
      throw section.error("this cannot be read");
    }
    return new Script(readings);
  }

  private record Script(Map<String, String> readings) implements ExternalModel {
    @Override
    public List<String> responses() {
      return readings.keySet().stream().filter(name -> !curves().contains(name)).toList();
    }

    @Override
    public List<String> curves() {
      return readings.keySet().stream().filter(name -> readings.get(name).equals("curve")).toList();
    }

    @Override
    public String fingerprint() {
      return readings.toString();
    }

    @Override
    public Map<String, String> runParts() {
      return Map.of("the script", "echo");
    }

    @Override
    public Map<String, String> errata() {
      return Map.of("y", "its sign was lost");
    }

    @Override
    public boolean failedOnlyToRead(Path folder) {
      return Files.exists(folder.resolve(STDOUT));
    }

    @Override
    public Invocation prepare(Run run, Path folder) {
      ProbeType.CALLS.add(run.point().get("a"));
      return Invocation.of(List.of("echo", run.point().get("a") + " " + run.number()));
    }

    @Override
    public Map<String, Double> collect(Path folder, int exitCode)
        throws IOException, RunFailedException {
      return collectOutput(folder, exitCode).responses();
    }

    @Override
    public RunOutput collectOutput(Path folder, int exitCode)
        throws IOException, RunFailedException {
      return reread(folder, readings.keySet());
    }

    @Override
    public RunOutput reread(Path folder, Set<String> names) throws IOException, RunFailedException {
      String[] words = Files.readString(folder.resolve(STDOUT)).strip().split(" ", -1);
      double a = Double.parseDouble(words[0]) * (MISREADS.get() ? -1 : 1);
      int steps = Integer.parseInt(words[1]);
      Map<String, Double> numbers = new HashMap<>();
      Map<String, Curve> curves = new HashMap<>();
      for (String name : names) {
        switch (readings.get(name)) {
          case "absent" -> throw new RunFailedException("the output has no such line");
          case "refused" -> numbers.put(name, 0.0);
          case "curve" -> {
            double[] x =
                IntStream.rangeClosed(0, steps).mapToDouble(i -> (double) i / steps).toArray();
            curves.put(name, Curve.of("time", x, Arrays.stream(x).map(time -> a * time).toArray()));
          }
          default -> numbers.put(name, a * Double.parseDouble(readings.get(name)));
        }
      }
      return RunOutput.of(numbers, curves);
    }
  }
}
