package org.notchwork.opcode.sampler;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.SamplerInfo;
import org.notchwork.toolkit.table.Recording;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** loscil, loscil3: play a mono or stereo table with a sustain loop, and then a release loop. */
final class Sampler extends Opcode {
  private static final double MIDDLE_C = 261.6255653005986;
  private static final int NOTE_OF_A4 = 69;

  private final Signal amplitude = call.signal("xAmplitude");
  private final Control frequency = call.control("kFrequency");
  private final Control number = call.control("iTable=-1");
  private final Control baseFrequency = call.control("iBaseFrequency=0");
  private final Control sustainMode = call.control("iSustainMode=-1");
  private final Control sustainStart = call.control("iSustainStart=0");
  private final Control sustainEnd = call.control("iSustainEnd=0");
  private final Control releaseMode = call.control("iReleaseMode=-1");
  private final Control releaseStart = call.control("iReleaseStart=0");
  private final Control releaseEnd = call.control("iReleaseEnd=0");
  private final Tables tables = call.reads(Tables.KEY);
  private final double[][] outs;
  private final boolean cubic;
  private Table table = Table.NONE;
  private SampleLoop loop = SampleLoop.whole(0);
  private SampleLoop release = loop;
  private double framesPerHertz;
  private double position;
  private int mode;
  private boolean sustaining;
  private boolean repeats;

  private Sampler(Call call, String outputs, boolean cubic) {
    super(call);
    this.cubic = cubic;
    outs = call.audioOuts(outputs);
    if (outs.length == 1) {
      call.mayKeepOutputs();
    }
  }

  static List<Form> forms(boolean cubic) {
    return List.of(
        Form.of(call -> new Sampler(call, "aOut", cubic)),
        Form.of(call -> new Sampler(call, "aLeft, aRight", cubic)));
  }

  @Override
  public void init() {
    table = tables.findOrSilence(number.get());
    Table.Sound sound = table.sound();
    int channels = sound == null ? 1 : sound.channels();
    if (channels != outs.length) {
      throw new Fault("the table has " + channels + " channels, and there must be as many outputs");
    }
    SamplerInfo info = sound == null ? null : sound.sampler();
    // Quirk: a table that came from no file has no sample rate, so a base frequency stalls it.
    tune(sound == null ? 0 : sound.sampleRate() * (1 / instance.sampleRate()), info);
    loop = sustainLoop(info, table.length() / channels);
    release = releaseLoop(info, table.length() / channels);
    position = 0;
    mode = loop.mode();
    sustaining = true;
    repeats = true;
  }

  private void tune(double rateRatio, @Nullable SamplerInfo info) {
    double base = baseFrequency.get();
    if (base != 0) {
      framesPerHertz = rateRatio / base;
    } else if (info != null) {
      double semitones = info.baseNote() - NOTE_OF_A4 + info.detuneCents() * 0.01;
      framesPerHertz = rateRatio / (Math.pow(2, semitones / 12) * instance.setup().tuning());
    } else {
      instance.warn("the table has no base frequency, so middle C is assumed");
      framesPerHertz = 1 / MIDDLE_C;
    }
  }

  private SampleLoop sustainLoop(@Nullable SamplerInfo info, int frames) {
    int asked = (short) Numbers.truncate(sustainMode.get());
    if (asked >= 0) {
      double start = sustainStart.get();
      double end = sustainEnd.get();
      return SampleLoop.given(
          "sustain", asked, start, start == 0 && end == 0 ? frames : end, frames);
    }
    SampleLoop whole = SampleLoop.whole(frames);
    SampleLoop stored = info == null ? whole : SampleLoop.inFile(info.sustain(), frames);
    return stored.isEmpty() || stored.mode() == SampleLoop.ONCE ? whole : stored;
  }

  private SampleLoop releaseLoop(@Nullable SamplerInfo info, int frames) {
    int asked = (short) Numbers.truncate(releaseMode.get());
    if (asked >= 0) {
      return SampleLoop.given("release", asked, releaseStart.get(), releaseEnd.get(), frames);
    }
    SampleLoop whole = SampleLoop.whole(frames);
    SampleLoop stored = info == null ? whole : SampleLoop.inFile(info.release(), frames);
    if (!stored.isEmpty()) {
      return stored;
    }
    return stored.end() == 0 ? whole : new SampleLoop(SampleLoop.ONCE, 0, stored.end());
  }

  @Override
  public void perform(int from, int to) {
    double[] points = table.ready().points();
    double step = Math.abs(frequency.get() * framesPerHertz);
    if (sustaining && instance.isReleasing()) {
      repeats = false;
    }
    int at = from;
    int end = to;
    // Quirk: a step longer than the loop leaves it, which is noticed only at a block's start.
    boolean sounds = isBeforeEnd();
    while (at < end && sounds) {
      if (!cubic && mode != SampleLoop.RETURNING) {
        at = writeInside(points, step, at, end - 1);
      }
      write(points, at++);
      if (advance(step)) {
        continue;
      }
      if (!sustaining) {
        break;
      }
      beginRelease();
      sounds = isBeforeEnd();
      // Quirk: in mono, samples of the block before now stay in this one. loscil leaves all the
      // rest, while loscil3 writes the last sample again and leaves the block's final one.
      if (outs.length == 1) {
        end = cubic ? end - 1 : at;
        at -= cubic ? 1 : 0;
      }
    }
    for (double[] out : outs) {
      Arrays.fill(out, at, end, 0);
    }
  }

  /** Plays forward while clear of the ends of the loop and the table, and returns how far. */
  private int writeInside(double[] points, double step, int from, int to) {
    int channels = outs.length;
    double limit = Math.min(loop.end(), points.length / channels - 2);
    double[] left = outs[0];
    double[] right = outs[channels - 1];
    double now = position;
    int i = from;
    for (; i < to && now >= 0 && now + step < limit; i++, now += step) {
      int frame = (int) now;
      int at = frame * channels;
      double gain = amplitude.at(i);
      left[i] = gain * (points[at] + (points[at + channels] - points[at]) * (now - frame));
      if (channels == 2) {
        right[i] = gain * (points[at + 1] + (points[at + 3] - points[at + 1]) * (now - frame));
      }
    }
    position = now;
    return i;
  }

  private boolean isBeforeEnd() {
    return position < loop.end() || mode == SampleLoop.RETURNING;
  }

  private void beginRelease() {
    sustaining = false;
    repeats = true;
    loop = release;
    mode = loop.mode();
  }

  private void write(double[] points, int sample) {
    double gain = amplitude.at(sample);
    for (int channel = 0; channel < outs.length; channel++) {
      outs[channel][sample] =
          gain
              * (cubic
                  ? curve(points, channel)
                  : Recording.linear(points, position, outs.length, channel));
    }
  }

  /**
   * Quirk: the cubic reads a frame ahead, and holds the table's last points in place of later ones.
   */
  private double curve(double[] points, int channel) {
    int channels = outs.length;
    int frame = (int) position;
    long last = points.length - channels;
    long first = (long) frame * channels;
    long second = first + channels;
    long third = second < last ? second + channels : last;
    long fourth = third < last ? third + channels : last;
    return Numbers.cubic(
        Recording.point(points, first + channel),
        Recording.point(points, second + channel),
        Recording.point(points, third + channel),
        Recording.point(points, fourth + channel),
        position - frame);
  }

  /** Returns false at the end of the stage. */
  private boolean advance(double step) {
    if (mode == SampleLoop.RETURNING) {
      position -= step;
      if (position < loop.start()) {
        position += (loop.start() - position) * 2;
        mode = SampleLoop.TO_AND_FRO;
      }
      return true;
    }
    position += step;
    if (position < loop.end()) {
      return true;
    }
    if (mode == SampleLoop.ONCE || !repeats) {
      return false;
    }
    if (mode == SampleLoop.FORWARD) {
      position -= loop.end() - loop.start();
    } else {
      position -= (position - loop.end()) * 2;
      mode = SampleLoop.RETURNING;
    }
    return true;
  }
}
