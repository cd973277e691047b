package org.notchwork.opcode.level;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * max_k: the peak, highest, lowest or mean sample since the last trigger. Only a trigger writes.
 */
final class Statistic extends Opcode {
  private static final int PEAK = 1;
  private static final int HIGHEST = 2;
  private static final int LOWEST = 3;
  private static final int MEAN = 4;

  private final Control out = call.controlOut("kOut");
  private final double[] in = call.audio("aIn");
  private final Control trigger = call.control("kTrigger");
  private final Control kind = call.control("iKind");
  private double gathered;
  private long samples;

  Statistic(Call call) {
    super(call);
  }

  @Override
  public void init() {
    samples = 0;
    gathered =
        switch ((int) kind.get()) {
          case HIGHEST -> -Float.MAX_VALUE;
          case LOWEST -> Float.MAX_VALUE;
          default -> 0;
        };
  }

  @Override
  public void perform(int from, int to) {
    int which = (int) kind.get();
    if (which < PEAK || which > MEAN) {
      throw new Fault("the kind must be 1, 2, 3 or 4, not " + which);
    }
    double value = gathered;
    for (int i = from; i < to; i++) {
      double x = which == PEAK ? Math.abs(in[i]) : in[i];
      if (which == MEAN) {
        value += x;
      } else if (which == LOWEST ? x < value : x > value) {
        value = x;
      }
    }
    gathered = value;
    // Quirk: the silence before a late start counts toward the mean.
    samples += to;
    if (trigger.get() != 0) {
      out.set(which == MEAN ? gathered / samples : gathered);
      init();
    }
  }
}
