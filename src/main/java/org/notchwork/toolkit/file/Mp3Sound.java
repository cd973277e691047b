package org.notchwork.toolkit.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.notchwork.audio.SoundFormat;
import org.notchwork.audio.file.SoundInput;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.FoundFile;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;

/** An MP3 as mp3in and GEN49 hear it: from its {@link Mp3Start}, and rounded to 16 bits. */
public final class Mp3Sound {
  /** In place of a channel: the mean of both. */
  public static final int MIXED = -1;

  private final FoundFile file;
  private final Mp3Start start;
  private final PagedSound sound;
  private int delay;
  private double[] page = {};
  private long pageIndex = -1;

  public Mp3Sound(Environment environment, String name) {
    try {
      file = environment.files().sound(name);
      start = Mp3Start.of(file);
    } catch (FileFinder.NotFound | IOException e) {
      throw Fault.unreadable(e);
    }
    delay = start.delay;
    // No file has such a name, so this keeps clear of the same file as diskin2 hears it.
    sound = environment.get(SoundFiles.KEY).paged("\0" + name, this::open);
  }

  private SoundInput open() throws IOException {
    InputStream in = file.open();
    try {
      in.skipNBytes(start.firstByte);
      return SoundInput.open(in, file.name(), false);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  public SoundFormat format() {
    return sound.format;
  }

  public long frames() {
    return sound.frames - delay;
  }

  /**
   * Quirk: GEN49 loses the blocks before the opening one, and guesses the length from that. This
   * returns the guess, in frames.
   */
  public long loseOpening() {
    delay += start.framesBeforeOpening;
    try (InputStream whole = file.open()) {
      return start.guessFrames(whole.transferTo(OutputStream.nullOutputStream()));
    } catch (IOException e) {
      throw Fault.unreadable(e);
    }
  }

  /** From about -1 to 1, and 0 past the end. A mono file is in both channels. */
  public double sample(long frame, int channel) {
    long place = frame + delay;
    if (place >= sound.frames) {
      return 0;
    }
    if (place / PagedSound.PAGE_FRAMES != pageIndex) {
      page = sound.page(place / PagedSound.PAGE_FRAMES);
      pageIndex = place / PagedSound.PAGE_FRAMES;
    }
    int channels = sound.format.channels();
    int left = (int) (place % PagedSound.PAGE_FRAMES) * channels;
    int right = left + channels - 1;
    double value =
        channel == MIXED ? (page[left] + page[right]) / 2 : page[channel == 0 ? left : right];
    int word = Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Numbers.round(value * 0x1p15)));
    return word / (double) Short.MAX_VALUE;
  }
}
