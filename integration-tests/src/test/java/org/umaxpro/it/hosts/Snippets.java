package org.umaxpro.it.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.it.Umaxpro;

/** The Java blocks of a page in docs. Each is a whole class in the package com.example. */
final class Snippets {
  private Snippets() {}

  /** Compiles them against the API alone into a folder, and returns the classes' names. */
  static List<String> compile(String page, Path folder) throws Exception {
    String text = Files.readString(Umaxpro.ROOT.resolve("docs").resolve(page));
    String classPath =
        Artifact.ours("org.umaxpro.api").jar()
            + File.pathSeparator
            + Artifact.jarOf(Component.class);
    List<String> arguments =
        new ArrayList<>(List.of("-parameters", "-proc:none", "--release", "17", "-cp", classPath));
    List<String> names = new ArrayList<>();
    Matcher block =
        Pattern.compile("(?s)```java\n(.*?public final class (\\w+).*?)```").matcher(text);
    while (block.find()) {
      names.add("com.example." + block.group(2));
      Path source = Files.writeString(folder.resolve(block.group(2) + ".java"), block.group(1));
      arguments.add(source.toString());
    }
    arguments.addAll(List.of("-d", folder.toString()));
    var messages = new ByteArrayOutputStream();
    int exit =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(exit).as(messages.toString(UTF_8)).isZero();
    return names;
  }
}
