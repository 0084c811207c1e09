package org.umaxpro.model.solver.internal.output;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.filter.FilteringParserDelegate;
import com.fasterxml.jackson.core.filter.JsonPointerBasedFilter;
import com.fasterxml.jackson.core.filter.TokenFilter;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.json.Json;
import org.umaxpro.internal.run.Excerpts;

/** Finds a response by JSON pointer (RFC 6901): a number, or an array of numbers to reduce. */
public final class JsonExtractor implements Extractor {
  private final JsonPointer pointer;

  /** Reads the pointer. */
  public JsonExtractor(Setting pointer) {
    String text = pointer.asText();
    if (!text.isEmpty() && !text.startsWith("/")) {
      throw pointer.error(
          "a JSON pointer has a slash before each key or index, as in /tip/u/0, but found "
              + pointer);
    }
    this.pointer = JsonPointer.compile(text);
  }

  @Override
  public long maxBytes() {
    return 1L << 30;
  }

  @Override
  public double extract(Path file, Findings findings) throws IOException, RunFailedException {
    try (InputStream in = Files.newInputStream(file);
        JsonParser whole = Json.stream(in)) {
      JsonParser found =
          pointer.matches()
              ? whole
              : new FilteringParserDelegate(
                  whole,
                  new JsonPointerBasedFilter(pointer),
                  TokenFilter.Inclusion.ONLY_INCLUDE_ALL,
                  true);
      // Reading on to the end also shows a file that was cut short.
      for (JsonToken token; (token = found.nextToken()) != null; ) {
        if (token == JsonToken.START_OBJECT) {
          throw new RunFailedException(pointer + " is an object; point at a number inside it");
        }
        if (token.isScalarValue()) {
          String text = found.getText();
          findings.add(() -> SolverNumbers.parse(text));
        }
      }
    } catch (JsonProcessingException | CharConversionException e) {
      String problem =
          e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage();
      throw new RunFailedException("this is not JSON: " + Excerpts.start(String.valueOf(problem)));
    }
    return findings.result("there is no number at " + pointer);
  }
}
