package org.umaxpro.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.SearchMethod;
import org.umaxpro.cli.internal.console.Console;
import org.umaxpro.internal.file.DurableFiles;
import picocli.CommandLine.Option;

/** The options that {@code compare} and {@code uniformity} share. */
final class EvidenceOptions {
  @Option(
      names = "--effort",
      paramLabel = "LEVEL",
      description = "quick, standard or thorough, for samplers that optimise. Default: quick.")
  @Nullable Effort effort;

  @Option(
      names = "--search",
      paramLabel = "METHOD",
      description = "auto, or annealing: the paper's search, with no lattice.")
  @Nullable SearchMethod search;

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "The most threads. It changes no result.")
  @Nullable Integer threads;

  @Option(names = "--json", description = "Print the results as JSON.")
  boolean json;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Also write a page of charts that works offline.")
  @Nullable Path html;

  /** Refuses files that could not be written, or outputs that would be mixed, before the work. */
  void checkOutputs(@Nullable Path csv) {
    Console.checkWritable(html);
    Console.checkWritable(csv);
    if (json && (isStandardOutput(html) || isStandardOutput(csv))) {
      throw new InvalidInputException(
          "--json prints on standard output, so name a file instead of -");
    }
    if (csv != null
        && html != null
        && csv.toAbsolutePath().normalize().equals(html.toAbsolutePath().normalize())) {
      throw new InvalidInputException(
          "--csv and --html are both " + csv + "; give each its own file");
    }
  }

  static boolean isStandardOutput(@Nullable Path file) {
    return file != null && file.toString().equals("-");
  }

  /** Writes the page, if one was asked for. */
  void writePage(Console console, DurableFiles.Text page) throws IOException {
    if (html != null) {
      writeText(console, html, page);
    }
  }

  static void writeText(Console console, Path file, DurableFiles.Text text) throws IOException {
    console.write(
        file,
        stream -> {
          var writer = new OutputStreamWriter(stream, UTF_8);
          text.writeTo(writer);
          writer.flush();
        });
  }
}
