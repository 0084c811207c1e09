package org.umaxpro.it.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The ways in which programs and people save the same CSV table. */
enum Saved {
  EXCEL_UTF8(UTF_8, text -> '\uFEFF' + text.replace("\n", "\r\n")),
  EXCEL_UNICODE_TEXT(Charset.forName("x-UTF-16LE-BOM"), text -> text.replace(',', '\t')),
  GREEK_EXCEL(Charset.forName("windows-1253"), text -> text.replace(',', ';').replace('.', ',')),
  OLD_MAC(UTF_8, text -> text.replace('\n', '\r')),
  TITLED(UTF_8, text -> "Beam study\n\n" + text.replace("\n", "\n,,\n")),
  SLOPPY_HEADER(UTF_8, text -> text.replaceFirst("load", " LOAD ").replace(",", ", ")),
  WHITESPACE(UTF_8, text -> text.replace(",", "   ")),
  PANDAS(UTF_8, text -> numbered(text, "", row -> Integer.toString(row - 1))),
  R_CSV(UTF_8, text -> numbered(text, "\"\"", row -> "\"" + row + "\"")),
  R_TABLE(UTF_8, text -> numbered(text, "", row -> "\"" + row + "\"").replace(',', ' ').strip()),
  ALL_AT_ONCE(
      StandardCharsets.UTF_16,
      text -> TITLED.change(PANDAS.change(text)).replace(',', ';').replace('.', ','));

  private final Charset charset;

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
  private final UnaryOperator<String> change;

  Saved(Charset charset, UnaryOperator<String> change) {
    this.charset = charset;
    this.change = change;
  }

  Path write(Path file, String clean) throws IOException {
    return Files.writeString(file, change(clean), charset);
  }

  private String change(String text) {
    return change.apply(text);
  }

  private static String numbered(String text, String corner, IntFunction<String> label) {
    List<String> lines = text.lines().toList();
    return IntStream.range(0, lines.size())
        .mapToObj(row -> (row == 0 ? corner : label.apply(row)) + "," + lines.get(row) + "\n")
        .collect(Collectors.joining());
  }
}
