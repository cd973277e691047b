package org.notchwork.opcode.envelope;

import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** linen: a linear rise and a linear decay, which goes on below zero past the duration. */
final class Trapezoid extends AnyRate {

  private final Signal in = call.signal("~In");
  private final Control riseTime = call.control("iRise");
  private final Control duration = call.control("iDuration");
  private final Control decayTime = call.control("iDecay");
  private long riseLeft;
  private long untilDecay;
  private double rise;
  private double riseStep;
  private double decay;
  private double decayStep;

  Trapezoid(Call call) {
    super(call);
  }

  @Override
  protected void start() {
    if (!(duration.get() > 0)) {
      return;
    }
    double whole = duration.get() * rate() + 0.5;
    double decaying = decayTime.get() * rate() + 0.5;
    riseLeft = (long) (riseTime.get() * rate() + 0.5);
    riseStep = 1.0 / riseLeft;
    untilDecay = (long) (decaying >= 1 ? whole - decaying : whole);
    decayStep = decaying >= 1 ? 1 / decaying : 1;
    rise = 0;
    decay = 1;
  }

  @Override
  protected void fill(double[] out, int from, int to) {
    for (int i = from; i < to; ) {
      i = playToTurn(out, i, to);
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
  private int playToTurn(double[] out, int from, int most) {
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
      out[i] = in.at(i) * (up * down);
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
