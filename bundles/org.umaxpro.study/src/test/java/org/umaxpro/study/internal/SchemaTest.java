package org.umaxpro.study.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Provider;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.internal.json.Json;
import org.umaxpro.internal.service.Services;
import org.umaxpro.internal.tree.Tree;

class SchemaTest extends StudyFixture {
  private static final Path ROOT = Path.of("../..");
  private static String text;
  private static Schema schema;

  @BeforeAll
  static void load() throws IOException {
    text = Files.readString(ROOT.resolve("docs/study.schema.json"));
    schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(text, InputFormat.JSON);
  }

  private static List<?> problems(String study) {
    return schema.validate(study, InputFormat.YAML);
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve("examples"), 2)) {
      Path starter = ROOT.resolve("bundles/org.umaxpro.cli/src/main/resources/examples/study.yaml");
      return Stream.concat(
              Stream.of(starter), files.filter(file -> file.toString().endsWith(".yaml")))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void acceptsEachExample(Path example) throws IOException {
    assertThat(problems(Files.readString(example))).isEmpty();
  }

  @Test
  void acceptsAThirdPartysModelAndAStoredStudy() throws IOException {
    run(STUDY + "correlations: {spearman: [[1], [0.5, 1]]}\nexecution: {workers: 2, keep: failed}");
    assertThat(problems(stored("study.yaml"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "std: 2|sigma: 2",
        "std: 2|cov: 17.5",
        "seed: 5|sede: 5",
        "[50]|[150]",
        "type: probe|type: formula",
        "constants:|'execution: {partition: short}\nconstants:'"
      })
  void refusesWhatTheReaderRefuses(String old, String typed) {
    String study = edit(STUDY, old, typed);
    assertThat(problems(study)).isNotEmpty();
    assertThatThrownBy(() -> read(study)).isInstanceOf(InvalidInputException.class);
  }

  @Test
  void offersEachInstalledSamplerAndDistribution() throws Json.SyntaxException {
    Object tree = Json.parse(text);
    assertOffers(Tree.at(tree, "properties", "sampling", "properties", "sampler"), Sampler.class);
    assertOffers(
        Tree.at(tree, "definitions", "variable", "properties", "distribution"),
        MarginalFamily.class);
  }

  private static void assertOffers(Object key, Class<? extends Provider> type) {
    List<Object> offered = List.copyOf(Tree.list(Tree.list(key, "anyOf").get(0), "enum"));
    assertThat(offered)
        .containsExactlyInAnyOrderElementsOf(
            Services.all(type).stream().map(Provider::id).toList());
  }
}
