package org.notchwork.opcode.level;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * clip: rounds a signal off toward a limit by de Jong's curve (0), a sine (1) or a tanh (2).
 *
 * <p>Quirk, unknown method: any other is de Jong's, with the knee unscaled and the rest of the
 * curve left from the instance's last note.
 */
final class SoftClip extends Opcode {
  private static final int DE_JONG = 0;
  private static final int SINE = 1;
  private static final int TANH = 2;

  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Control methodArgument = call.control("iMethod");
  private final Control limitArgument = call.control("iLimit");
  private final Control kneeArgument = call.control("iKnee=0.5");
  private int method;
  private double limit;
  private double knee;
  private double factor;
  private double ceiling;

  SoftClip(Call call) {
    super(call);
  }

  @Override
  public void init() {
    method = Numbers.round(methodArgument.get());
    limit = limitArgument.get();
    knee = Math.abs(kneeArgument.get());
    if (method == DE_JONG) {
      knee = limit * (knee > 1 ? 0.999 : knee);
      factor = 1 / ((limit - knee) * (limit - knee));
      ceiling = (limit + knee) * 0.5;
    } else if (method == SINE) {
      factor = Math.PI / (2 * limit);
    } else if (method == TANH) {
      factor = 1 / Numbers.tanh(1);
    }
  }

  @Override
  public void perform(int from, int to) {
    boolean deJong = method != SINE && method != TANH;
    double[] source = in.samples();
    double[] target = out.samples();
    for (int i = from; i < to; i++) {
      double x = source[i];
      target[i] = !deJong ? curved(x) : x >= 0 ? deJong(x) : -deJong(-x);
    }
  }

  private double deJong(double magnitude) {
    if (magnitude > limit) {
      return ceiling;
    }
    double excess = magnitude - knee;
    return excess > 0 ? knee + excess / (1 + excess * excess * factor) : magnitude;
  }

  private double curved(double x) {
    if (x >= limit) {
      return limit;
    }
    if (x <= -limit) {
      return -limit;
    }
    return limit * (method == SINE ? Math.sin(factor * x) : factor * Numbers.tanh(x / limit));
  }
}
