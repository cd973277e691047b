package org.notchwork.cli.crosscheck;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.SampleFormat;

/** Where the sound that a piece ought to make comes from. */
public interface Judge {
  /** A sound file, or else why there is none; the time is NaN for a stored render. */
  record Rendering(@Nullable Path sound, String failure, double seconds) {}

  /** May write {@code target}, and other files beside it. */
  Rendering render(PieceFiles piece, Path target, Duration limit) throws IOException;

  /** The format of its samples. Ours are rounded and clipped alike before the two are compared. */
  default SampleFormat samplesOf(PieceFiles piece) throws IOException {
    return SampleFormat.DOUBLE;
  }

  /** Renders that were stored in a folder, each under its piece's name. */
  static Judge stored(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new NoSuchFileException(folder.toString());
    }
    return new StoredRenders(folder);
  }
}
