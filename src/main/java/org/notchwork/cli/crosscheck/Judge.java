package org.notchwork.cli.crosscheck;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.SampleFormat;

/** Where the sound that a piece ought to make comes from. */
public interface Judge {
  /** A sound file, and why there is none or it is empty; the time is NaN for a stored render. */
  record Rendering(@Nullable Path sound, String failure, double seconds) {}

  /**
   * One render of a piece.
   *
   * @param folder where to work
   * @param orchestra takes the place of the piece's own, unless it is null
   * @param messages is given each line that is printed
   */
  record Take(
      PieceFiles piece,
      Path folder,
      List<String> flags,
      @Nullable String orchestra,
      Consumer<String> messages) {}

  /** May write {@code target}, and other files beside it. */
  Rendering render(Take take, Path target, Duration limit) throws IOException;

  /** The piece as it stands. */
  default Rendering render(PieceFiles piece, Path target, Duration limit) throws IOException {
    return render(new Take(piece, piece.folder(), List.of(), null, line -> {}), target, limit);
  }

  /** Whether it plays the piece anew, and so obeys flags and may write files. */
  default boolean performs() {
    return true;
  }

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
