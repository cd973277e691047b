package org.notchwork.opcode.delay;

import java.util.Arrays;
import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * vdelay and vdelay3: y[n] = x[n - d], interpolated, with d in milliseconds.
 *
 * <p>Quirk, short cubic: under four samples long, vdelay3 is linear, and at k-rate takes no input.
 */
final class VariableDelay extends Opcode {
  private static final int CUBIC_POINTS = 4;

  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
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
    double[] source = in.samples();
    double[] target = out.samples();
    if (wantsCubic && line.length() >= CUBIC_POINTS) {
      readCubic(source, target, from, to);
    } else if (wantsCubic && !milliseconds.isAudio()) {
      Arrays.fill(target, from, to, 0);
      readLinear(target, target, from, to);
    } else {
      readLinear(source, target, from, to);
    }
  }

  private void readLinear(double[] source, double[] target, int from, int to) {
    for (int i = from; i < to; i++) {
      target[i] = line.pushAndReadRounding(source[i], milliseconds.at(i) * samplesPerMillisecond);
    }
  }

  private void readCubic(double[] source, double[] target, int from, int to) {
    for (int i = from; i < to; i++) {
      double place = line.placeBefore(milliseconds.at(i) * samplesPerMillisecond);
      line.push(source[i]);
      int index = (int) place;
      target[i] = line.cubic(index, place - index);
    }
  }
}
