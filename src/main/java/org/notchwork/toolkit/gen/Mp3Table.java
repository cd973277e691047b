package org.notchwork.toolkit.gen;

import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.toolkit.file.Mp3Sound;
import org.notchwork.toolkit.file.SoundFiles;
import org.notchwork.toolkit.table.Table;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Numbers;

/**
 * GEN49: an MP3 file's name, the seconds to skip, and its channels: 0 as they are, 1 mixed, 2 in
 * stereo, 3 the left, 4 the right.
 */
final class Mp3Table {
  private static final int STEREO = 2;
  private static final int STRETCH_FRAMES = 1024;

  private final Mp3Sound sound;
  private final int mode;
  private final long guessedFrames;
  private final long skipped;
  private final double scale;

  /** The channels that are decoded, and those that Csound then takes the sound to have. */
  private final int decoded;

  private final int assumed;

  private Mp3Table(ScoreEvent statement, Environment environment) {
    Recipe.require(statement.count() >= 7, "a file, a time to skip and a choice of channels");
    mode = Numbers.round(statement.number(7));
    Recipe.require(mode >= 0, "a choice of channels from 0 to 4");
    sound =
        new Mp3Sound(
            environment,
            environment.get(SoundFiles.KEY).nameOf(statement.text(5), statement.number(5)));
    guessedFrames = sound.loseOpening();
    skipped = Math.max(0, (int) (statement.number(6) * sound.format().sampleRate()));
    scale = environment.setup().fullScale();
    int channels = sound.format().channels();
    decoded = mode == STEREO ? 2 : mode == 0 || mode > 4 ? channels : 1;
    assumed = mode == STEREO ? channels : 1;
  }

  /** Quirk: it is rescaled only if all of the sound fits the length that Csound has guessed. */
  static Table whole(ScoreEvent statement, Environment environment) {
    Mp3Table file = new Mp3Table(statement, environment);
    long length = file.guessedFrames * file.assumed;
    Recipe.require(length > 0, "some sound");
    Generators.checkLength((double) length);
    Table table = new Table((int) length, false);
    file.copyTo(table, file.assumed);
    if (file.frameOf(table.length()) < file.sound.frames()) {
      environment.warn(
          "GEN49 guesses a size from the opening bit rate, and so cuts this sound short");
    } else if (statement.number(4) > 0) {
      Generators.rescale(table.points());
    }
    return table;
  }

  static void fill(Table table, ScoreEvent statement, Environment environment) {
    new Mp3Table(statement, environment).copyTo(table, 1);
  }

  private void copyTo(Table table, int channels) {
    int only = mode == 1 ? Mp3Sound.MIXED : mode == 4 ? 1 : 0;
    double[] points = table.points();
    for (int i = 0; i < table.length() && frameOf(i) < sound.frames(); i++) {
      points[i] = sound.sample(frameOf(i), decoded == 1 ? only : i % 2) * scale;
    }
    table.setSound(new Table.Sound(sound.format().sampleRate(), channels, 0, null));
  }

  /** Quirk: of stereo that is taken for mono, only the first half of each stretch is kept. */
  private long frameOf(int point) {
    if (decoded == assumed) {
      return skipped + point / decoded;
    }
    long stretch = skipped + (long) point / STRETCH_FRAMES * STRETCH_FRAMES;
    int within = point % STRETCH_FRAMES;
    return stretch + within < sound.frames() ? stretch + within / 2 : sound.frames();
  }
}
