package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * nlfilt: Dobson and ffitch's y[n] = a y[n-1] + b y[n-2] + d y[n-L-2]^2 - c + x[n], on a scale
 * where 1 is nearly twice full scale. The output is y / 2, which folds back to 1 / 2 past 1.
 */
final class NonlinearFilter extends Opcode {
  private static final int MEMORY = 1024;
  private static final int MASK = MEMORY - 1;
  private static final double UNIT_IN_FULL_SCALES = 64000.0 / 32768;

  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Control[] terms = call.controls("kA, kB, kD, kC");
  private final Control lag = call.control("kLag");
  private double[] past = {};
  private int newest;

  NonlinearFilter(Call call) {
    super(call);
  }

  @Override
  public void init() {
    past = Numbers.buffer(past, MEMORY, "the memory");
    newest = 0;
  }

  @Override
  public void perform(int from, int to) {
    if (past.length == 0) {
      throw Fault.notInitialised();
    }
    double a = terms[0].get();
    double b = terms[1].get();
    double d = terms[2].get();
    double c = terms[3].get();
    int back = (int) Math.max(1, Math.min(lag.get(), MEMORY)) + 1;
    double unit = instance.setup().fullScale() * UNIT_IN_FULL_SCALES;
    double inputGain = 1 / unit;
    int at = newest;
    double[] source = in.samples();
    double[] target = out.samples();
    for (int i = from; i < to; i++) {
      double far = past[at - back & MASK];
      double y = a * past[at] + b * past[at - 1 & MASK] + d * far * far - c + source[i] * inputGain;
      at = at + 1 & MASK;
      past[at] = Numbers.flush(y);
      target[i] = 0.5 * unit * (Math.abs(y) > 2 ? Math.signum(y) : y);
    }
    newest = at;
  }
}
