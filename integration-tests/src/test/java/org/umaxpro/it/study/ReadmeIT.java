package org.umaxpro.it.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umaxpro.it.Command;
import org.umaxpro.it.Folders;
import org.umaxpro.it.Umaxpro;

/** The README and the manual say what the product does. */
class ReadmeIT {
  private static final String PROMPT = "$ ./umaxpro ";

  @TempDir Path folder;

  /** Runs each command of the README's console blocks in turn, and compares any output shown. */
  @Test
  void itsCommandsPrintWhatItShows() throws IOException {
    Folders.copySources(Umaxpro.example(""), folder.resolve("examples"));
    Matcher block =
        Pattern.compile("(?s)```console\n(.*?)```")
            .matcher(Files.readString(Umaxpro.ROOT.resolve("README.md")));
    List<String> shownOutputs = new ArrayList<>();
    while (block.find()) {
      for (String step : block.group(1).split("(?m)^(?=\\$ )", -1)) {
        if (step.startsWith(PROMPT)) {
          String[] parts = step.substring(PROMPT.length()).split("\n", 2);
          Object[] arguments = parts[0].replaceFirst(" +#.*", "").split(" +", -1);
          Command.Result result = Umaxpro.asShippedIn(folder).run(arguments).expectSuccess();
          if (!parts[1].isBlank()) {
            assertThat((result.out() + result.err()).strip()).isEqualTo(parts[1].strip());
            shownOutputs.add(parts[1]);
          }
        }
      }
    }
    assertThat(shownOutputs).isNotEmpty();
  }

  @Test
  void itListsEachPageAndEachLinkLeadsSomewhere() throws IOException {
    Path readme = Umaxpro.ROOT.resolve("README.md");
    List<Path> pages;
    try (Stream<Path> files = Files.list(Umaxpro.ROOT.resolve("docs"))) {
      pages = files.filter(file -> file.toString().endsWith(".md")).toList();
    }
    assertThat(Files.readString(readme))
        .contains(pages.stream().map(page -> "(docs/" + page.getFileName()).toList());
    for (Path page : Stream.concat(Stream.of(readme), pages.stream()).toList()) {
      Matcher link =
          Pattern.compile("]\\((?!https?:)([\\w./-]*)(?:#([\\w-]+))?\\)")
              .matcher(Files.readString(page));
      while (link.find()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("a link in %s", page).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
        }
      }
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }
}
