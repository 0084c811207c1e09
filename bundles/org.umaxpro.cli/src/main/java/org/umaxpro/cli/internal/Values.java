package org.umaxpro.cli.internal;

import java.time.Duration;
import java.util.function.Function;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Setting;
import org.umaxpro.api.design.DesignFormat;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.Kernel;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SearchMethod;
import picocli.CommandLine;

/** Reads the values of options by the rules, and with the messages, of a study file. */
final class Values {
  private Values() {}

  static void register(CommandLine line) {
    register(line, Integer.class, value -> value.asInt(1, Integer.MAX_VALUE));
    register(line, int.class, value -> value.asInt(1, Integer.MAX_VALUE));
    register(line, Long.class, value -> value.asLong(Long.MIN_VALUE, Long.MAX_VALUE));
    register(line, Duration.class, Setting::asDuration);
    register(line, Placement.class, value -> value.asChoice(Placement.class));
    register(line, Effort.class, value -> value.asChoice(Effort.class));
    register(line, SearchMethod.class, value -> value.asChoice(SearchMethod.class));
    register(line, Kernel.class, value -> value.asChoice(Kernel.class));
    register(line, DesignFormat.class, value -> value.asChoice(DesignFormat.class));
  }

  private static <T> void register(CommandLine line, Class<T> type, Function<Setting, T> reader) {
    line.registerConverter(
        type,
        text -> {
          try {
            return reader.apply(Setting.of(text));
          } catch (InvalidInputException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
          }
        });
  }
}
