package org.umaxpro.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;

/** Listing, copying and editing the files of a test's scratch project. */
public final class Folders {
  private Folders() {}

  public static List<Path> list(Path folder, String glob) throws IOException {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, glob)) {
      List<Path> paths = new ArrayList<>();
      entries.forEach(paths::add);
      Collections.sort(paths);
      return paths;
    }
  }

  /** Copies a file or folder as a clone would have it, with no build output or results. */
  public static Path copySources(Path from, Path to) throws IOException {
    if (Files.isDirectory(from)) {
      Files.createDirectories(to);
      for (Path child : list(from, "*")) {
        String name = child.getFileName().toString();
        if (!name.matches("target|\\.git|.*-results(-\\d+)?")) {
          copySources(child, to.resolve(name));
        }
      }
    } else {
      Files.createDirectories(to.getParent());
      Files.copy(from, to, StandardCopyOption.COPY_ATTRIBUTES);
    }
    return to;
  }

  /** Replaces each match of a pattern, which must occur. */
  public static void edit(Path file, String pattern, String replacement) throws IOException {
    String text = Files.readString(file);
    assertThat(text).containsPattern(pattern);
    Files.writeString(file, text.replaceAll(pattern, Matcher.quoteReplacement(replacement)));
  }
}
