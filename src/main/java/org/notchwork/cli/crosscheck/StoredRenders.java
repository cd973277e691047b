package org.notchwork.cli.crosscheck;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundReader;

/** A folder of sound files, each under its piece's name. */
record StoredRenders(Path folder) implements Judge {
  @Override
  public Rendering render(Take take, Path target, Duration limit) {
    PieceFiles piece = take.piece();
    Path file = fileOf(piece);
    String failure =
        file != null ? "" : "there is no stored render " + folder.resolve(piece.stem() + ".wav");
    return new Rendering(file, failure, Double.NaN);
  }

  @Override
  public SampleFormat samplesOf(PieceFiles piece) throws IOException {
    Path file = fileOf(piece);
    if (file == null) {
      return SampleFormat.DOUBLE;
    }
    try (SoundReader reader = SoundReader.open(file)) {
      SampleFormat stored = reader.format().sampleFormat();
      return stored.isInteger() ? stored : SampleFormat.DOUBLE;
    }
  }

  @Override
  public boolean performs() {
    return false;
  }

  private @Nullable Path fileOf(PieceFiles piece) {
    for (String stem : List.of(piece.stem(), Path.of(piece.stem()).getFileName().toString())) {
      for (String extension : List.of(".wav", ".flac", ".aif", ".aiff", ".au")) {
        if (Files.isRegularFile(folder.resolve(stem + extension))) {
          return folder.resolve(stem + extension);
        }
      }
    }
    return null;
  }
}
