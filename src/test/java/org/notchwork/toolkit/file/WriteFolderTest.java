package org.notchwork.toolkit.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundFormat;
import org.notchwork.audio.file.Target;
import org.notchwork.lang.source.WorkingFolder;

class WriteFolderTest {
  @TempDir Path root;

  private WriteFolder folder() {
    return new WriteFolder(WorkingFolder.at(root), Path.of("stems"), 1 << 20);
  }

  @Test
  void aFileAppearsWholeOrNotAtAll() throws IOException {
    WrittenFile file = new WrittenFile(Path.of("a/log"), folder(), null);
    file.write(new byte[20_000]);
    assertThat(root.resolve("stems/a/log")).doesNotExist();
    file.close();
    WrittenFile again = new WrittenFile(Path.of("a/log"), folder(), null);
    again.write(new byte[10_000]);
    again.discard();
    assertThat(root.resolve("stems/a/log")).hasSize(20_000);
    assertThat(root.resolve("stems/a").toFile().list()).hasSize(1);
  }

  @Test
  void theSizeOfAllFilesIsLimitedAndARewrittenOneCountsOnce() {
    WriteFolder folder = folder();
    for (int i = 0; i < 3; i++) {
      WrittenFile file = new WrittenFile(Path.of("one"), folder, null);
      file.write(new byte[1 << 20]);
      file.close();
    }
    WrittenFile sound =
        new WrittenFile(
            Path.of("two"),
            folder,
            new Target(new SoundFormat(Container.WAV, SampleFormat.INT16, 8000, 1)));
    assertThatThrownBy(() -> sound.write(new double[1], 1)).hasMessageContaining("at most 1 MiB");
    sound.discard();
  }

  @Test
  void theNumberOfFilesAndFoldersIsLimited() throws IOException {
    WriteFolder folder = folder();
    for (int i = 1; i < 4096; i++) {
      folder.prepare(Path.of("sub/" + i));
    }
    assertThatThrownBy(() -> folder.prepare(Path.of("more"))).hasMessageContaining("at most 4096");
  }
}
