package org.notchwork.opcode.sound;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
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
  private static final String OUTPUTS = "aOut, aOut... <- ";
  private static final String MOVING = "TFile, kSpeed=1, iSeconds=0, iWrap=0, iFormat=0, ";

  private final SoundFiles files;
  private final TextOrNumber name;

  /** Speed, seconds to skip, wrap, format, window, and whether to skip the init. */
  private final Control[] settings;

  private double[][] outputs = {};
  private @Nullable PagedSound sound;
  private Resampler resampler = new Resampler(1);
  private double[] page = {};
  private long pageIndex;
  private boolean wraps;
  private double rateRatio;
  private long position;

  private DiskIn(Call call, Control... settings) {
    super(call);
    this.settings = settings;
    files = call.writes(SoundFiles.KEY);
    name = call.textOrNumber(0);
  }

  /** Csound passes soundin's iSkip on as diskin2's iWrap too. */
  static Form plain() {
    return Form.of(
        OUTPUTS + "TFile, iSeconds=0, iFormat=0, iSkip=0, iBuffer=0",
        call ->
            new DiskIn(
                call,
                new Control(1),
                call.control(1),
                call.control(3),
                call.control(2),
                new Control(2),
                call.control(3)));
  }

  static List<Form> linear() {
    return forms(
        MOVING + "iSkip=0, iUnused=0, iUnused=0, iUnused=0",
        call ->
            new DiskIn(
                call,
                call.control(1),
                call.control(2),
                call.control(3),
                call.control(4),
                new Control(2),
                call.control(5)));
  }

  static List<Form> windowed() {
    return forms(
        MOVING + "iWindow=0, iBuffer=0, iSkip=0, iSynchronous=0",
        call ->
            new DiskIn(
                call,
                call.control(1),
                call.control(2),
                call.control(3),
                call.control(4),
                call.control(5),
                call.control(7)));
  }

  private static List<Form> forms(String inputs, Function<Call, Opcode> factory) {
    return List.of(Form.of("aOut[] <- " + inputs, factory), Form.of(OUTPUTS + inputs, factory));
  }

  @Override
  public void init() {
    if (sound != null && settings[5].get() != 0) {
      return;
    }
    String file = files.nameOf(name);
    PagedSound opened = files.paged(file, Numbers.round(settings[3].get()), call.outputCount());
    bindOutputs(file, opened.format.channels());
    resampler = new Resampler(Numbers.round(settings[4].get()));
    int rate = opened.format.sampleRate();
    boolean converts = rate != Numbers.round(instance.sampleRate()) && resampler.taps() > 1;
    rateRatio = converts ? rate / instance.sampleRate() : 1;
    wraps = settings[2].get() != 0 && opened.frames > 0;
    double start = settings[1].get() * instance.sampleRate() * rateRatio * ONE;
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
    long step = (long) Math.rint(settings[0].get() * rateRatio * ONE);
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
