package org.umaxpro.study.internal.definition;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.umaxpro.api.study.SamplingPlan;
import org.umaxpro.internal.tree.Tree;

/** A view of the keys that say where a design comes from, as a manifest stores them. */
public record Provenance(Map<String, Object> keys, List<Integer> extensions)
    implements SamplingPlan {
  private Optional<String> text(String key) {
    return Optional.ofNullable(keys.get(key)).map(Object::toString);
  }

  @Override
  public Optional<String> sampler() {
    return text("sampler").filter(id -> !keys.containsKey("design"));
  }

  @Override
  public Optional<String> samplerVersion() {
    return text("version");
  }

  @Override
  public int size() {
    return (int) Tree.number(keys, "n") + extensions.stream().mapToInt(Integer::intValue).sum();
  }

  @Override
  public int replicates() {
    return (int) Tree.number(keys, "replicates");
  }

  @Override
  public OptionalLong seed() {
    return sampler().flatMap(id -> text("seed")).stream().mapToLong(Long::parseLong).findFirst();
  }

  @Override
  public Optional<String> placement() {
    return text("placement");
  }

  @Override
  public Optional<String> effort() {
    return text("effort");
  }

  @Override
  public Optional<String> search() {
    return text("search");
  }
}
