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
    registerChoice(line, Placement.class);
    registerChoice(line, Effort.class);
    registerChoice(line, SearchMethod.class);
    registerChoice(line, Kernel.class);
    registerChoice(line, DesignFormat.class);
  }

  private static <T extends Enum<T>> void registerChoice(CommandLine line, Class<T> type) {
    register(line, type, value -> value.asChoice(type));
  }

  private static <T> void register(CommandLine line, Class<T> type, Function<Setting, T> reader) {
    line.registerConverter(type, new Converter<>(reader));
  }

  /** A lambda would keep picocli's own converters out of the JVM's archive of classes. */
  private record Converter<T>(Function<Setting, T> reader)
      implements CommandLine.ITypeConverter<T> {
    @Override
    public T convert(String text) {
      try {
        return reader.apply(Setting.of(text));
      } catch (InvalidInputException e) {
        throw new CommandLine.TypeConversionException(e.getMessage());
      }
    }
  }
}
