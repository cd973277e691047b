package org.notchwork.opcode.delay;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.SelfContained;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * vdelay and vdelay3: y[n] = x[n - d], interpolated, with d in milliseconds.
 *
 * <p>Quirk, short cubic: under four samples long, vdelay3 is linear, and at k-rate takes no input.
 */
final class VariableDelay extends Opcode implements SelfContained {
  private static final String SIGNATURE = "aOut <- aIn, xMilliseconds, iLongest, iSkip=0";
  private static final int CUBIC_POINTS = 4;

  private final double[] out;
  private final double[] in;
  private final Signal milliseconds;
  private final Control longest;
  private final Control skip;
  private final boolean wantsCubic;
  private final double samplesPerMillisecond;
  private final DelayLine line = new DelayLine();

  private VariableDelay(Call call, boolean wantsCubic) {
    super(call);
    out = call.audioOut(0);
    in = call.audio(0);
    milliseconds = call.signal(1);
    longest = call.control(2);
    skip = call.control(3);
    this.wantsCubic = wantsCubic;
    samplesPerMillisecond = instance.sampleRate() * 0.001;
  }

  static Form linear() {
    return Form.of(SIGNATURE, call -> new VariableDelay(call, false));
  }

  static Form cubic() {
    return Form.of(SIGNATURE, call -> new VariableDelay(call, true));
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
    boolean cubic = wantsCubic && line.length() >= CUBIC_POINTS;
    boolean deaf = wantsCubic && !cubic && !milliseconds.isAudio();
    for (int i = from; i < to; i++) {
      double delay = milliseconds.at(i) * samplesPerMillisecond;
      out[i] = line.pushAndRead(deaf ? 0 : in[i], delay, cubic);
    }
  }
}
