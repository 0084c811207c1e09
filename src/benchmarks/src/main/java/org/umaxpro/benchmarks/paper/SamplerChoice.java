package org.umaxpro.benchmarks.paper;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.compare.ComparedQuantity;
import org.umaxpro.api.compare.Comparison;
import org.umaxpro.api.compare.ComparisonRequest;
import org.umaxpro.api.compare.SamplerErrors;
import org.umaxpro.api.study.Study;
import org.umaxpro.benchmarks.MarkdownTable;
import org.umaxpro.internal.text.Figures;

/** Sets every sampler against the others on a few kinds of problem, at one usual size. */
public final class SamplerChoice {
  private static final int SIZE = 64;

  /** A column of the table. */
  private record Case(String heading, Comparison comparison, String quantity) {}

  private SamplerChoice() {}

  public static void main(String[] args) throws IOException {
    Path root = Path.of(System.getProperty("umaxpro.root", "."));
    var bench =
        new Bench(
            Budget.FULL,
            root.resolve("examples"),
            Files.createDirectories(root.resolve("target/paper")));
    Study column = bench.studies.read(bench.examples.resolve("short-column.yaml"));
    Study product = bench.study("product-3", ProductStudy.studyText(3));
    ComparisonRequest request =
        ComparisonRequest.defaults().withSizes(List.of(SIZE)).withRepeats(500);
    BiFunction<Study, ComparisonRequest, Comparison> compare =
        (study, each) -> bench.comparisons.compare(study, each, Monitor.NONE);
    Comparison plain = compare.apply(column, request);
    print(
        List.of(
            new Case("Product, mean", compare.apply(product, request), "mean of g"),
            new Case(
                "Product, mean, 5 idle inputs",
                compare.apply(product, request.withRedundantColumns(5)),
                "mean of g"),
            new Case("Column, mean", plain, "mean of g"),
            new Case("Column, 5th percentile", plain, "p5 of g"),
            new Case(
                "Column, surrogate",
                compare.apply(column, request.withRepeats(100).withPredictionError(true)),
                "prediction of g")));
  }

  private static void print(List<Case> cases) {
    var table =
        new MarkdownTable(
            "RMSE in % at n = " + SIZE + "; bold is best within Monte Carlo error, and † is biased",
            Stream.concat(Stream.of("Sampler=`%s`"), cases.stream().map(c -> c.heading() + "=%s"))
                .toArray(String[]::new));
    for (String sampler : cases.get(0).comparison().samplers()) {
      table.row(
          Stream.concat(Stream.of(sampler), cases.stream().map(c -> cell(c, sampler))).toArray());
    }
  }

  private static String cell(Case c, String sampler) {
    ComparedQuantity quantity =
        c.comparison().quantities().stream()
            .filter(each -> each.title().equals(c.quantity()))
            .findFirst()
            .orElseThrow();
    SamplerErrors row =
        quantity.errors().stream()
            .filter(each -> each.sampler().equals(sampler))
            .findFirst()
            .orElseThrow();
    String figure = Figures.of(100 * row.rmse() / quantity.scale(), 2);
    return (row.best() ? "**" + figure + "**" : figure) + (row.biased() ? " †" : "");
  }
}
