package org.umaxpro.study.internal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.InProcessModel;
import org.umaxpro.api.model.InputPoint;
import org.umaxpro.api.model.Model;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.model.ModelType;
import org.umaxpro.api.model.RunFailedException;

/** A third party's model type, whose runs count as expensive and do what a test says. */
public final class ProbeType implements ModelType {
  static final AtomicReference<Model> BEHAVIOUR = new AtomicReference<>();
  static final List<Double> CALLS = new CopyOnWriteArrayList<>();

  @Override
  public String id() {
    return "probe";
  }

  @Override
  public String description() {
    return "Records its calls";
  }

  @Override
  public ModelDefinition define(Setting section, ModelContext context) {
    String revision = section.allowOnly("revision").get("revision").asText();
    return new InProcessModel() {
      @Override
      public List<String> responses() {
        return List.of("y");
      }

      @Override
      public String fingerprint() {
        return revision;
      }

      @Override
      public boolean uses(String name) {
        return !name.equals("limit");
      }

      @Override
      public Map<String, Double> evaluate(InputPoint point) throws RunFailedException {
        CALLS.add(point.get("a"));
        return BEHAVIOUR.get().evaluate(point);
      }
    };
  }
}
