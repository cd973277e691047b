package org.notchwork.toolkit.gen;

import java.io.IOException;
import java.util.Arrays;
import org.notchwork.audio.Container;
import org.notchwork.audio.SamplerInfo;
import org.notchwork.audio.file.SoundInput;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.toolkit.file.SoundFiles;
import org.notchwork.toolkit.table.Table;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;

/** GEN01: a sound file's name, the seconds to skip, a raw format, and a channel or 0 for all. */
final class SoundTable {
  private static final int CHUNK = 4096;

  private SoundTable() {}

  /** Csound makes room for one frame more than the file has, and then takes one point off. */
  static Table whole(ScoreEvent statement, Environment environment) {
    Samples samples = read(statement, environment, Table.MAX_LENGTH + 1);
    int length = samples.count + samples.sound.channels() - 1;
    Recipe.require(length > 0, "some sound after the time that it skips");
    Generators.checkLength(length);
    return samples.copyTo(new Table(length, false));
  }

  static void fill(Table table, ScoreEvent statement, Environment environment) {
    read(statement, environment, table.points().length).copyTo(table);
  }

  private record Samples(double[] values, int count, Table.Sound sound) {
    Table copyTo(Table table) {
      System.arraycopy(values, 0, table.points(), 0, count);
      table.setSound(sound);
      return table;
    }
  }

  private static Samples read(ScoreEvent statement, Environment environment, int most) {
    Recipe.require(statement.count() >= 8, "a file, a time to skip, a format and a channel");
    SoundFiles files = environment.get(SoundFiles.KEY);
    String name = files.nameOf(statement.text(5), statement.number(5));
    int channel = Numbers.round(statement.number(8));
    int format = Numbers.round(statement.number(7));
    Recipe.require(format >= -9 && format <= 9, "a format from -9 to 9");
    // GEN01 numbers the formats of a file with no header one lower than diskin does.
    try (SoundInput reader = files.open(name, format < 0 ? format - 1 : 0, 1)) {
      int channels = reader.format().channels();
      Recipe.require(
          channel >= 0 && channel <= channels, "a channel from 0 to the file's " + channels);
      int kept = channel == 0 ? channels : 1;
      int skipped =
          (int)
              (statement.number(6) * reader.format().sampleRate()
                  + Math.copySign(0.5, statement.number(6)));
      int count = (int) Math.min(most, Math.max(0, -(long) skipped) * kept);
      double[] values = new double[Math.min(most, count + CHUNK * kept)];
      double[] chunk = new double[CHUNK * channels];
      double scale = files.scaleOf(reader);
      reader.skip(skipped);
      for (int frames = 1; frames > 0 && count < most; ) {
        frames = reader.read(chunk, CHUNK);
        int length = Math.min(frames * kept, most - count);
        if (count + length > values.length) {
          values = Arrays.copyOf(values, (int) Math.min(most, 2L * (count + length)));
        }
        for (int i = 0; i < length; i++) {
          values[count++] = chunk[channel == 0 ? i : i * channels + channel - 1] * scale;
        }
      }
      reader.skip(Long.MAX_VALUE);
      SamplerInfo sampler = reader.samplerInfo().orElse(null);
      if (sampler != null && reader.format().container() == Container.AIFF) {
        sampler =
            new SamplerInfo(
                sampler.baseNote(),
                sampler.detuneCents(),
                forwards(sampler.sustain()),
                forwards(sampler.release()));
      }
      return new Samples(
          values,
          count,
          new Table.Sound(reader.format().sampleRate(), kept, count / kept, sampler));
    } catch (IOException e) {
      throw Fault.unreadable(e);
    }
  }

  /** Quirk: an AIFF's loop that goes to and fro is played forwards only. */
  private static SamplerInfo.Loop forwards(SamplerInfo.Loop loop) {
    return loop.direction() == SamplerInfo.Direction.NONE
        ? loop
        : new SamplerInfo.Loop(SamplerInfo.Direction.FORWARD, loop.start(), loop.end());
  }
}
