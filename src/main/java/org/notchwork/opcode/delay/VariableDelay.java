package org.notchwork.opcode.delay;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.toolkit.filter.Processor;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * vdelay and vdelay3: y[n] = x[n - d], interpolated, with d in milliseconds.
 *
 * <p>Quirk, short cubic: under four samples long, vdelay3 is linear, and at k-rate takes no input.
 */
final class VariableDelay extends Processor {
  private static final int CUBIC_POINTS = 4;

  private final Signal milliseconds = call.signal("xMilliseconds");
  private final Control longest = call.control("iLongest");
  private final Control skip = call.control("iSkip=0");
  private final boolean wantsCubic;
  private final double samplesPerMillisecond;
  private final DelayLine line = new DelayLine();

  private VariableDelay(Call call, boolean wantsCubic) {
    super(call);
    this.wantsCubic = wantsCubic;
    samplesPerMillisecond = instance.sampleRate() * 0.001;
  }

  static Form linear() {
    return Form.of(call -> new VariableDelay(call, false));
  }

  static Form cubic() {
    return Form.of(call -> new VariableDelay(call, true));
  }

  @Override
  public void init() {
    double length = longest.get() * samplesPerMillisecond;
    if (wantsCubic && Math.abs(length) < 1) {
      length = 1;
    }
    line.restart(length, skip.get() != 0);
  }

  @Override
  public void perform(int from, int to) {
    if (line.length() == 0 && skip.get() != 0) {
      throw new Fault("iSkip is set, but no earlier note has left a delay line to keep");
    }
    line.requireInitialised();
    if (milliseconds.isAudio()) {
      play(in, milliseconds.samples(), samplesPerMillisecond, out, from, to);
      return;
    }
    boolean deaf = wantsCubic && line.length() < CUBIC_POINTS;
    if (deaf) {
      Arrays.fill(out, from, to, 0);
    }
    play(deaf ? out : in, null, milliseconds.at(0) * samplesPerMillisecond, out, from, to);
  }

  /** Each delay is {@code scale} times one of the times, or just that if there are none. */
  private void play(
      double[] source, double @Nullable [] times, double scale, double[] target, int from, int to) {
    if (wantsCubic && line.length() >= CUBIC_POINTS) {
      playCubic(source, times, scale, target, from, to);
      return;
    }
    for (int i = from; i < to; i++) {
      target[i] = line.pushAndReadRounding(source[i], times == null ? scale : times[i] * scale);
    }
  }

  private void playCubic(
      double[] source, double @Nullable [] times, double scale, double[] target, int from, int to) {
    for (int i = from; i < to; i++) {
      double place = line.placeBefore(times == null ? scale : times[i] * scale);
      line.push(source[i]);
      int index = (int) place;
      target[i] = line.cubic(index, place - index);
    }
  }
}
