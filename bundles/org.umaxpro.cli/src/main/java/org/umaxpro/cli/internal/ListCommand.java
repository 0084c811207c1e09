package org.umaxpro.cli.internal;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.umaxpro.api.Provider;
import org.umaxpro.api.execution.ExecutorType;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.api.model.ModelType;
import org.umaxpro.api.reliability.ReliabilityMethod;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.sampling.SamplerInfo;
import org.umaxpro.cli.internal.console.TextTable;
import org.umaxpro.internal.tree.Tree;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description =
        "List the installed samplers, distributions, model types, executors and reliability methods.")
final class ListCommand extends Subcommand {
  @Option(names = "--json", description = "Print the lists as JSON.")
  boolean json;

  @Override
  int run() throws IOException {
    Map<String, Object> lists =
        Tree.of(
            "samplers",
            describe(Sampler.class),
            "distributions",
            describe(MarginalFamily.class),
            "model_types",
            describe(ModelType.class),
            "executors",
            describe(ExecutorType.class),
            "reliability_methods",
            describe(ReliabilityMethod.class));
    if (json) {
      console().printJson(lists);
      return ExitCode.DONE;
    }
    var table = new TextTable();
    for (String kind : lists.keySet()) {
      table
          .row("")
          .row(Character.toUpperCase(kind.charAt(0)) + kind.substring(1).replace('_', ' '));
      Tree.list(lists, kind)
          .forEach(
              entry ->
                  table.row(
                      "  " + Tree.text(entry, "id"),
                      Tree.text(entry, "description") + traits(entry)));
    }
    console().print(table.toString().stripLeading());
    return ExitCode.DONE;
  }

  private List<Map<String, Object>> describe(Class<? extends Provider> type) {
    Map<String, Map<String, Object>> byId = new TreeMap<>();
    for (Provider provider : host().all(type)) {
      Map<String, Object> entry =
          Tree.of("id", provider.id(), "description", provider.description());
      if (provider instanceof Sampler sampler) {
        SamplerInfo info = sampler.info();
        entry.putAll(
            Tree.of(
                "version", info.version(), "latin", info.isLatin(), "uniform", info.isUniform()));
      }
      byId.putIfAbsent(provider.id(), entry);
    }
    return List.copyOf(byId.values());
  }

  private static String traits(Object entry) {
    List<String> traits =
        Stream.of("latin", "uniform")
            .filter(key -> Boolean.TRUE.equals(Tree.at(entry, key)))
            .toList();
    return traits.isEmpty() ? "" : " [" + String.join(", ", traits) + "]";
  }
}
