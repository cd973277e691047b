package org.notchwork.opcode.envelope;

import java.util.List;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** linen: a linear rise and a linear decay, which goes on below zero past the duration. */
final class Trapezoid extends AnyRate {
  private final Signal in;
  private final Control[] times;

  /** Apart from the output, which may be the input. */
  private final double[] levels;

  private long riseLeft;
  private long untilDecay;
  private double rise;
  private double riseStep;
  private double decay;
  private double decayStep;

  private Trapezoid(Call call) {
    super(call);
    call.needsBlocks();
    in = call.signal(0);
    times = call.controls(1);
    levels = new double[isAudio() ? instance.setup().ksmps() : 0];
  }

  static List<Form> forms() {
    return List.of(
        Form.of("kOut <- kIn, iRise, iDuration, iDecay", Trapezoid::new),
        Form.of("aOut <- xIn, iRise, iDuration, iDecay", Trapezoid::new));
  }

  @Override
  protected void start() {
    if (!(times[1].get() > 0)) {
      return;
    }
    double whole = times[1].get() * rate() + 0.5;
    double decaying = times[2].get() * rate() + 0.5;
    riseLeft = (long) (times[0].get() * rate() + 0.5);
    riseStep = 1.0 / riseLeft;
    untilDecay = (long) (decaying >= 1 ? whole - decaying : whole);
    decayStep = decaying >= 1 ? 1 / decaying : 1;
    rise = 0;
    decay = 1;
  }

  @Override
  protected void fill(double[] out, int from, int to) {
    for (int i = from; i < to; ) {
      i = playLevels(levels, i, to);
    }
    for (int i = from; i < to; i++) {
      out[i] = in.at(i) * levels[i];
    }
  }

  @Override
  protected double at(int sample) {
    double level = 1;
    if (riseLeft > 0) {
      riseLeft--;
      level = rise;
      rise += riseStep;
    }
    if (untilDecay > 0) {
      untilDecay--;
    } else {
      level *= decay;
      decay -= decayStep;
    }
    return in.at(sample) * level;
  }

  /** Goes as far as the next turning point, and returns that place. */
  private int playLevels(double[] lane, int from, int most) {
    boolean rising = riseLeft > 0;
    boolean decaying = untilDecay <= 0;
    long room =
        Math.min(rising ? riseLeft : Integer.MAX_VALUE, decaying ? Integer.MAX_VALUE : untilDecay);
    int to = from + (int) Math.min(most - from, room);
    double up = rising ? rise : 1;
    double upStep = rising ? riseStep : 0;
    double down = decaying ? decay : 1;
    double downStep = decaying ? decayStep : 0;
    for (int i = from; i < to; i++) {
      lane[i] = up * down;
      up += upStep;
      down -= downStep;
    }
    rise = up;
    riseLeft -= rising ? to - from : 0;
    decay = decaying ? down : decay;
    untilDecay -= decaying ? 0 : to - from;
    return to;
  }
}
