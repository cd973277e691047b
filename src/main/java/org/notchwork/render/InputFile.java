package org.notchwork.render;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.SoundFormat;
import org.notchwork.audio.file.SoundInput;
import org.notchwork.engine.context.Listener;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.render.options.Argument;
import org.notchwork.toolkit.file.SoundFiles;
import org.notchwork.unit.Setup;

/** The file of -i, as the performance's audio input. After its end the input is silent. */
final class InputFile implements AudioSource {
  private static final int FRAMES_PER_READ = 4096;

  private final SoundInput reader;
  private final double scale;
  private final double[] samples;
  private int next;
  private int end;

  private InputFile(SoundInput reader, double fullScale) {
    this.reader = reader;
    scale = SoundFiles.isUnscaled(reader.format(), reader.metadata()) ? 1 : fullScale;
    samples = new double[FRAMES_PER_READ * reader.format().channels()];
  }

  /** Null if there is no input, or nothing would read it. */
  static @Nullable InputFile open(Compiled piece, Listener listener) {
    Argument name = piece.options().input;
    if (name == null || !piece.program().has(Trait.READS_AUDIO_INPUT)) {
      return null;
    }

    SoundInput reader;
    try {
      reader =
          name.text().equals("stdin") && name.position() == null
              ? SoundInput.open(System.in, "stdin", false)
              : SoundFiles.open(piece.files().sound(name.text()), null);
    } catch (IOException | FileFinder.NotFound e) {
      throw new Refusal(name.position(), "-i: " + e.getMessage());
    }
    reader.warningTo(text -> listener.problem(Problem.warning(name.position(), text)));
    SoundFormat format = reader.format();
    Setup setup = piece.setup();
    if (format.channels() != setup.inputChannels() || format.sampleRate() != setup.sampleRate()) {
      String mismatch =
          name.text()
              + " has "
              + format.channels()
              + " channels at "
              + format.sampleRate()
              + " Hz, but the orchestra takes "
              + setup.inputChannels()
              + " at "
              + Math.round(setup.sampleRate())
              + " Hz; its samples are taken as they come";
      listener.problem(Problem.warning(name.position(), mismatch));
    }
    return new InputFile(reader, setup.fullScale());
  }

  long frames() {
    if (reader.frames().isEmpty()) {
      close();
      throw new Refusal(
          null,
          "-i: the input's length is unknown; say how many seconds to render with --duration");
    }
    return reader.frames().getAsLong();
  }

  @Override
  public void read(double[] frames) {
    for (int i = 0; i < frames.length; i++) {
      frames[i] = next < end || refill() ? samples[next++] * scale : 0;
    }
  }

  private boolean refill() {
    if (end >= 0) {
      try {
        end = reader.read(samples, FRAMES_PER_READ) * reader.format().channels();
      } catch (IOException e) {
        throw new Refusal(null, "-i: " + e.getMessage());
      }
      next = 0;
      end = end > 0 ? end : -1;
    }
    return end > 0;
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      // Nothing was written, so nothing is lost.
    }
  }
}
