package org.notchwork.crosscheck;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the sound that a piece ought to make comes from. */
public interface Judge {
  /** A sound file, or else why there is none; the time is NaN for a stored render. */
  record Rendering(@Nullable Path sound, String failure, double seconds) {}

  /** May write {@code target}, and other files beside it. */
  Rendering render(PieceFiles piece, Path target, Duration limit) throws IOException;

  /** Renders that were stored in a folder, each under its piece's name. */
  static Judge stored(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new NoSuchFileException(folder.toString());
    }
    return (piece, target, limit) -> {
      for (String stem : List.of(piece.stem(), Path.of(piece.stem()).getFileName().toString())) {
        for (String extension : List.of(".wav", ".flac", ".aif", ".aiff", ".au")) {
          if (Files.isRegularFile(folder.resolve(stem + extension))) {
            return new Rendering(folder.resolve(stem + extension), "", Double.NaN);
          }
        }
      }
      return new Rendering(
          null, "there is no stored render " + folder.resolve(piece.stem() + ".wav"), Double.NaN);
    };
  }
}
