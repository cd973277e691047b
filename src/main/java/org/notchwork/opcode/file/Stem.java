package org.notchwork.opcode.file;

import org.jspecify.annotations.Nullable;
import org.notchwork.audio.file.Target;
import org.notchwork.toolkit.file.OpenFiles;
import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.AudioArray;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Text;

/** fout: signals into a sound file, one to a channel. Calls that name one file take turns in it. */
final class Stem extends Opcode {
  private static final int FRAMES_PER_TURN = 512;

  private final OpenFiles files = call.writes(OpenFiles.KEY);
  private final OpenFiles.Use use = files.new Use(instance, this::end);
  private final Text name = call.text("SFile");
  private final Control format = call.control("iFormat");
  private final double[][] signals;
  private final @Nullable AudioArray array;
  private double[] held = {};
  private int channels;
  private int count;
  private int inits;
  private double scale;

  Stem(Call call, boolean ofArray) {
    super(call);
    array = ofArray ? (AudioArray) call.input("aSignals[]") : null;
    signals = ofArray ? new double[0][] : call.audios("aSignal...");
  }

  /**
   * Quirk: a reinit or a tie loses the frames that were held back, and repeats those at the end.
   */
  @Override
  public void init() {
    count = 0;
    channels = array == null ? signals.length : array.rows();
    Target target = SoundFormats.of(format.get(), channels, call.environmentAtInit());
    int handle = use.take(() -> files.open(name.get(), target));
    inits++;
    scale = 1 / SoundFormats.fullScale(files.soundOf(handle), instance.setup());
    int room = (FRAMES_PER_TURN + instance.setup().ksmps()) * channels;
    held = held.length < room ? new double[room] : held;
  }

  @Override
  public void perform(int from, int to) {
    use.handle();
    double[][] sources = array == null ? signals : array.elements();
    for (int channel = 0; channel < channels; channel++) {
      double[] source = sources[channel];
      for (int i = from, at = count + channel; i < to; i++, at += channels) {
        held[at] = source[i] * scale;
      }
    }
    count += Math.max(0, to - from) * channels;
    if (count >= Math.max(FRAMES_PER_TURN, instance.ksmps()) * channels) {
      files.write(use.handle(), held, count);
      count = 0;
    }
  }

  private void end() {
    for (; inits > 0; inits--) {
      files.write(use.handle(), held, count);
    }
    count = 0;
  }
}
