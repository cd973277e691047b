package org.notchwork.cli.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.source.WorkingFolder;

/** Keeps a command's output off its inputs. */
public final class Overwriting {
  private Overwriting() {}

  public static void refuse(List<Path> inputs, @Nullable Path output) throws IOException {
    refuse(inputs, output, WorkingFolder.OF_PROCESS);
  }

  public static void refuse(List<Path> inputs, @Nullable Path output, WorkingFolder folder)
      throws IOException {
    if (output == null || !Files.isRegularFile(folder.locate(output))) {
      return;
    }
    for (Path input : inputs) {
      Path file = folder.locate(input);
      if (Files.exists(file) && Files.isSameFile(file, folder.locate(output))) {
        throw new IOException(
            "the output "
                + output
                + " would replace the input "
                + input
                + "; give it another name");
      }
    }
  }
}
