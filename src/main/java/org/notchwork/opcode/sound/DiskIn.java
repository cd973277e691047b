package org.notchwork.opcode.sound;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.file.PagedSound;
import org.notchwork.toolkit.file.SoundFiles;
import org.notchwork.toolkit.filter.Resampler;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.TextOrNumber;
import org.notchwork.unit.value.AudioArray;
import org.notchwork.unit.value.Control;

/**
 * soundin, diskin and diskin2: a sound file at any speed, from a position with 28 bits of fraction.
 */
final class DiskIn extends Opcode {
  private static final int FRACTION_BITS = 28;
  private static final double ONE = 1 << FRACTION_BITS;

  private enum Kind {
    SOUNDIN,
    DISKIN,
    DISKIN2
  }

  private final SoundFiles files = call.writes(SoundFiles.KEY);
  private final TextOrNumber name = call.textOrNumber("TFile");
  private final Control speed;
  private final Control seconds;
  private final Control wrap;
  private final Control format;
  private final Control window;
  private final Control skip;

  private double[][] outputs = {};
  private @Nullable PagedSound sound;
  private Resampler resampler = new Resampler(1);
  private double[] page = {};
  private long pageIndex;
  private boolean wraps;
  private double rateRatio;
  private long position;

  private DiskIn(Call call, Kind kind, String results) {
    super(call);
    call.output(results);
    boolean moves = kind != Kind.SOUNDIN;
    speed = moves ? call.control("kSpeed=1") : new Control(1);
    seconds = call.control("iSeconds=0");
    Control askedWrap = moves ? call.control("iWrap=0") : null;
    format = call.control("iFormat=0");
    window = kind == Kind.DISKIN2 ? call.controls("iWindow=0, iBuffer=0")[0] : new Control(2);
    skip = call.control("iSkip=0");
    // Csound passes soundin's iSkip on as diskin2's iWrap too.
    wrap = askedWrap == null ? skip : askedWrap;
    call.accept(
        switch (kind) {
          case SOUNDIN -> "iBuffer=0";
          case DISKIN -> "iUnused=0, iUnused=0, iUnused=0";
          case DISKIN2 -> "iSynchronous=0";
        });
  }

  static Form plain() {
    return Form.of(call -> new DiskIn(call, Kind.SOUNDIN, "aOut, aOut..."));
  }

  static List<Form> moving(boolean windowed) {
    Kind kind = windowed ? Kind.DISKIN2 : Kind.DISKIN;
    return List.of(
        Form.of(call -> new DiskIn(call, kind, "aOut[]")),
        Form.of(call -> new DiskIn(call, kind, "aOut, aOut...")));
  }

  @Override
  public void init() {
    if (sound != null && skip.get() != 0) {
      return;
    }
    String file = files.nameOf(name);
    PagedSound opened = files.paged(file, Numbers.round(format.get()), call.outputCount());
    bindOutputs(file, opened.format.channels());
    resampler = new Resampler(Numbers.round(window.get()));
    int rate = opened.format.sampleRate();
    boolean converts = rate != Numbers.round(instance.sampleRate()) && resampler.taps() > 1;
    rateRatio = converts ? rate / instance.sampleRate() : 1;
    wraps = wrap.get() != 0 && opened.frames > 0;
    double start = seconds.get() * instance.sampleRate() * rateRatio * ONE;
    position = (long) (start + Math.copySign(0.5, start));
    position = wraps ? Math.floorMod(position, opened.frames << FRACTION_BITS) : position;
    pageIndex = -1;
    sound = opened;
  }

  private void bindOutputs(String file, int channels) {
    if (call.output(0) instanceof AudioArray array) {
      array.reshape(channels);
      outputs = Arrays.copyOf(array.elements(), channels);
      return;
    }
    if (channels != call.outputCount()) {
      throw new Fault("'" + file + "' has " + channels + " channels, not " + call.outputCount());
    }
    outputs = call.audioOuts();
  }

  @Override
  public void perform(int from, int to) {
    PagedSound file = sound;
    if (file == null) {
      throw Fault.notInitialised();
    }
    long step = (long) Math.rint(speed.get() * rateRatio * ONE);
    if (!readInsidePage(file, step, from, to)) {
      readAnywhere(file, step, from, to);
    }
  }

  /**
   * Takes a block whose every frame lies in one page, as nearly all do. Says whether it was one.
   */
  private boolean readInsidePage(PagedSound file, long step, int from, int to) {
    int taps = resampler.taps();
    if ((taps != 2 && taps != 4) || step < 0 || step > PagedSound.PAGE_FRAMES * ONE) {
      return false;
    }
    long end = position + step * (to - from);
    long first = (position >> FRACTION_BITS) - (taps / 2 - 1);
    long last = (end >> FRACTION_BITS) + taps / 2;
    if (first < 0
        || last >= file.frames
        || first / PagedSound.PAGE_FRAMES != last / PagedSound.PAGE_FRAMES) {
      return false;
    }
    turnTo(file, first);
    long start = position - (pageIndex * PagedSound.PAGE_FRAMES << FRACTION_BITS);
    for (int channel = 0; channel < outputs.length; channel++) {
      playChannel(channel, start, step, from, to);
    }
    position = end;
    return true;
  }

  private void playChannel(int channel, long start, long step, int from, int to) {
    double[] frames = page;
    double[] out = outputs[channel];
    int stride = outputs.length;
    double scale = instance.setup().fullScale();
    boolean cubic = resampler.taps() == 4;
    long now = start;
    for (int i = from; i < to; i++, now += step) {
      int at = (int) (now >> FRACTION_BITS) * stride + channel;
      int between = (int) now & (1 << FRACTION_BITS) - 1;
      double fraction = between / ONE;
      if (between == 0) {
        out[i] = scale * frames[at];
      } else if (cubic) {
        out[i] =
            scale
                * Numbers.cubic(
                    frames[at - stride],
                    frames[at],
                    frames[at + stride],
                    frames[at + 2 * stride],
                    fraction);
      } else {
        out[i] = (1 - fraction) * scale * frames[at] + fraction * scale * frames[at + stride];
      }
    }
  }

  private void turnTo(PagedSound file, long frame) {
    if (frame / PagedSound.PAGE_FRAMES != pageIndex) {
      page = file.page(frame / PagedSound.PAGE_FRAMES);
      pageIndex = frame / PagedSound.PAGE_FRAMES;
    }
  }

  private void readAnywhere(PagedSound file, long step, int from, int to) {
    for (double[] output : outputs) {
      Arrays.fill(output, from, to, 0);
    }
    for (int i = from; i < to; i++) {
      double[] weights = resampler.weights((position & (1 << FRACTION_BITS) - 1) / ONE, step / ONE);
      long first = (position >> FRACTION_BITS) - (weights.length / 2 - 1);
      for (int tap = 0; tap < weights.length; tap++) {
        add(
            file,
            wraps ? Math.floorMod(first + tap, file.frames) : first + tap,
            weights[tap] * instance.setup().fullScale(),
            i);
      }
      position =
          wraps ? Math.floorMod(position + step, file.frames << FRACTION_BITS) : position + step;
    }
  }

  private void add(PagedSound file, long frame, double weight, int sample) {
    if (weight == 0 || frame < 0 || frame >= file.frames) {
      return;
    }
    turnTo(file, frame);
    int at = (int) (frame % PagedSound.PAGE_FRAMES) * outputs.length;
    for (int channel = 0; channel < outputs.length; channel++) {
      outputs[channel][sample] += weight * page[at + channel];
    }
  }
}
