package org.umaxpro.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DurableFilesTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "old");
    DurableFiles.Text failing =
        out -> {
          out.append("new").flush();
          throw new IOException("full");
        };
    assertThatThrownBy(() -> DurableFiles.writeText(file, failing)).hasMessage("full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.txt");
  }

  @Test
  void deletingFollowsNoLink() throws IOException {
    Path kept =
        Files.writeString(Files.createDirectory(folder.resolve("kept")).resolve("a.txt"), "mine");
    Path work = Files.createDirectory(folder.resolve("work"));
    Files.createSymbolicLink(work.resolve("link"), kept.getParent());
    DurableFiles.deleteTree(work);
    assertThat(work).doesNotExist();
    assertThat(kept).hasContent("mine");
  }
}
