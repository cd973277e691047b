package org.notchwork.opcode.granular;

import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.file.PagedSound;
import org.notchwork.toolkit.file.SoundFiles;
import org.notchwork.toolkit.table.Recording;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Text;

/**
 * diskgrain: a {@link GrainStream} from a {@link FileRing} that holds four of the longest grains.
 *
 * <p>Quirk: the file's samples are not scaled to 0dbfs. Once the ring of grains has overflowed,
 * some are played twice in each sample.
 */
final class FileStream extends GrainStream {
  private static final int MAX_CHANNELS = 4;
  private static final int LEAST_FRAMES = 88_200;

  private final Control windowNumber = call.control("iWindow");
  private final Control overlaps = call.control("iOverlaps");
  private final Control longest = call.control("iLongest=1");
  private final Control startTime = call.control("iStart=0");
  private final SoundFiles files = call.writes(SoundFiles.KEY);
  private final Tables tables = call.reads(Tables.KEY);
  private final double[][] outs = call.audioOuts("aOut, aOut...");
  private final Text name;
  private final double[] sums = new double[MAX_CHANNELS];
  private @Nullable FileRing source;
  private double fileRate;

  FileStream(Call call) {
    this(call, call.text("SFile"));
  }

  /** The name comes before the inputs that all streams have. */
  private FileStream(Call call, Text name) {
    super(call);
    this.name = name;
  }

  @Override
  public void init() {
    Table shape = tables.find(windowNumber.get());
    PagedSound file = files.paged(name.get(), 0, 1);
    if (file.format.channels() != outs.length || outs.length > MAX_CHANNELS) {
      throw new Fault(
          "the file has "
              + file.format.channels()
              + " channels, and there must be as many outputs, at most "
              + MAX_CHANNELS);
    }
    fileRate = file.format.sampleRate();
    double frames = Math.max(LEAST_FRAMES, longest.get() * instance.sampleRate() * 4);
    double[] spare = source == null ? new double[0] : source.samples();
    source = new FileRing(file, frames, startTime.get() * fileRate, spare);
    restart(shape, overlaps.get() + 1);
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
