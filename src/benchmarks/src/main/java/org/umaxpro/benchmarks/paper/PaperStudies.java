package org.umaxpro.benchmarks.paper;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes the figures, their data and the table of claims. Arguments: {@code [--smoke] [FOLDER]}.
 */
public final class PaperStudies {
  private interface Part {
    List<Claim> run(Bench bench) throws IOException;
  }

  private PaperStudies() {}

  public static void main(String[] args) throws IOException {
    List<String> words = new ArrayList<>(List.of(args));
    Budget budget = words.remove("--smoke") ? Budget.SMOKE : Budget.FULL;
    if (words.size() > 1 || words.stream().anyMatch(word -> word.startsWith("-"))) {
      throw new IllegalArgumentException("the arguments are [--smoke] [FOLDER], not " + words);
    }
    Path root = Path.of(System.getProperty("umaxpro.root", "."));
    Path folder = words.isEmpty() ? root.resolve("target/paper") : Path.of(words.get(0));
    var bench = new Bench(budget, root.resolve("examples"), Files.createDirectories(folder));
    Map<String, Part> parts = new LinkedHashMap<>();
    parts.put("Statistical uniformity", UniformityStudy::run);
    parts.put("Discrepancy and distance", GeometryStudy::run);
    parts.put("The product function", ProductStudy::run);
    parts.put("Surrogates", SurrogateStudy::run);
    parts.put("Concrete", ConcreteStudy::run);
    var claims = new StringBuilder();
    long start = System.nanoTime();
    for (Map.Entry<String, Part> part : parts.entrySet()) {
      String section =
          "## " + part.getKey() + "\n\n" + Claim.table(part.getValue().run(bench)) + "\n";
      claims.append(section);
      System.out.print(section);
      System.err.println(Duration.ofNanos(System.nanoTime() - start).toSeconds() + " s so far");
    }
    String searches = "## What the default search adds\n\n" + SearchStudy.run(bench);
    claims.append(searches);
    System.out.println(searches);
    bench.write("claims.md", claims.toString());
    System.out.println("Figures, data and claims.md are in " + folder);
  }
}
