package org.notchwork.opcode.granular;

import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.file.PagedSound;
import org.notchwork.toolkit.file.SoundFiles;
import org.notchwork.toolkit.table.Recording;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;

/**
 * diskgrain: a {@link GrainStream} from a {@link FileRing} that holds four of the longest grains.
 *
 * <p>Quirk: the file's samples are not scaled to 0dbfs. Once the ring of grains has overflowed,
 * some are played twice in each sample.
 */
final class FileStream extends GrainStream {
  private static final int MAX_CHANNELS = 4;
  private static final int LEAST_FRAMES = 88_200;

  private final SoundFiles files;
  private final double[][] outs;
  private final double[] sums = new double[MAX_CHANNELS];
  private @Nullable FileRing source;
  private double fileRate;

  private FileStream(Call call) {
    super(call, 1);
    files = call.writes(SoundFiles.KEY);
    outs = call.audioOuts();
  }

  static Form form() {
    return Form.of(
        "aOut, aOut... <- SFile, " + SHARED_INPUTS + ", iWindow, iOverlaps, iLongest=1, iStart=0",
        FileStream::new);
  }

  @Override
  public void init() {
    Table shape = call.reads(Tables.KEY).find(call.control(6).get());
    PagedSound file = files.paged(call.text(0).get(), 0, 1);
    if (file.format.channels() != outs.length || outs.length > MAX_CHANNELS) {
      throw new Fault(
          "the file has "
              + file.format.channels()
              + " channels, and there must be as many outputs, at most "
              + MAX_CHANNELS);
    }
    fileRate = file.format.sampleRate();
    double frames = Math.max(LEAST_FRAMES, call.control(8).get() * instance.sampleRate() * 4);
    double[] spare = source == null ? new double[0] : source.samples();
    source = new FileRing(file, frames, call.control(9).get() * fileRate, spare);
    restart(shape, call.control(7).get() + 1);
  }

  @Override
  public void perform(int from, int to) {
    FileRing sound = source;
    if (sound == null) {
      throw Fault.notInitialised();
    }
    measure(fileRate, sound.frames() / 2);
    for (int i = from; i < to; i++) {
      count -= passEnded() ? 1 : 0;
      if (tick()) {
        begin();
        pointer = (float) Numbers.wrap(pointer + (float) pointerStep, sound.frames());
        sound.follow((float) pointerStep, (float) (size * Math.abs(step)));
      }
      write(sound, i);
    }
  }

  private void write(FileRing sound, int sample) {
    double[] samples = sound.samples();
    double frames = sound.frames();
    int windowLength = window.length();
    int channels = outs.length;
    double first = 0;
    for (int left = count, place = oldest; left > 0; left--, place = after(place)) {
      Slot grain = ring.get(place);
      double position = Numbers.wrap(grain.position, frames);
      int frame = (int) position;
      int index = (int) grain.windowIndex;
      double weight =
          index < windowLength
              ? window.linear(index, grain.windowIndex - index)
              : Recording.linear(window.points(), grain.windowIndex, 1, 0);
      first += weight * between(samples, frame * channels, position - frame);
      for (int channel = 1; channel < channels; channel++) {
        sums[channel] += weight * between(samples, frame * channels + channel, position - frame);
      }
      grain.position = position + step;
      grain.windowIndex += windowStep;
      grain.sounding &= grain.windowIndex <= windowLength;
    }
    sums[0] = first;
    for (int channel = 0; channel < channels; channel++) {
      outs[channel][sample] = sums[channel] * amplitude.get();
      sums[channel] = 0;
    }
  }

  private double between(double[] samples, int index, double fraction) {
    return samples[index] + (samples[index + outs.length] - samples[index]) * fraction;
  }
}
