package org.umaxpro.model.solver.internal.output;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.filter.FilteringParserDelegate;
import com.fasterxml.jackson.core.filter.TokenFilter;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.json.Json;
import org.umaxpro.internal.run.Excerpts;

/** Finds a number or an array by JSON pointer (RFC 6901), in which * stands for every index. */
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
  public void extract(Path file, Findings findings) throws IOException, RunFailedException {
    try (InputStream in = Files.newInputStream(file);
        JsonParser whole = Json.stream(in)) {
      JsonParser found =
          pointer.matches()
              ? whole
              : new FilteringParserDelegate(
                  whole, new Along(pointer), TokenFilter.Inclusion.ONLY_INCLUDE_ALL, true);
      int arrays = 0;
      // Reading on to the end also shows a file that was cut short.
      for (JsonToken token; (token = found.nextToken()) != null; ) {
        if (token == JsonToken.START_OBJECT) {
          throw new RunFailedException(pointer + " is an object; point at a number inside it");
        }
        if (token == JsonToken.START_ARRAY && ++arrays > 1 && findings instanceof Findings.Listed) {
          throw new RunFailedException(
              pointer
                  + " holds several arrays; pick one number from each, as in "
                  + pointer
                  + "/*/1");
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
    if (findings.count() == 0) {
      throw new RunFailedException("there is no number at " + pointer);
    }
  }

  /** Lets through what lies at the rest of a pointer. */
  private static final class Along extends TokenFilter {
    private final JsonPointer rest;

    Along(JsonPointer rest) {
      this.rest = rest;
    }

    @Override
    public @Nullable TokenFilter includeElement(int index) {
      return next(rest.matchesElement(index) || rest.matchesProperty("*"));
    }

    @Override
    public @Nullable TokenFilter includeProperty(String name) {
      return next(rest.matchesProperty(name));
    }

    @Override
    protected boolean _includeScalar() {
      return false;
    }

    private @Nullable TokenFilter next(boolean matches) {
      if (!matches) {
        return null;
      }
      return rest.tail().matches() ? INCLUDE_ALL : new Along(rest.tail());
    }
  }
}
