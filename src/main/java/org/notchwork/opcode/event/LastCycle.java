package org.notchwork.opcode.event;

import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;

/** lastcycle: 1 in the note's last period, for which it asks for at least one of release. */
final class LastCycle extends AnyRate {
  private int releaseLeft;
  private long periodsLeft;
  private boolean fired;

  LastCycle(Call call) {
    super(call, "kLast");
  }

  /** Quirk: it counts global periods, and no release that a later opcode asks for. */
  @Override
  protected void start() {
    instance.extendTo(1);
    releaseLeft = instance.extraPeriods();
    double periods = instance.note().endTime() * instance.setup().controlRate() + 0.5;
    periodsLeft = instance.pField(3).get() < 0 ? -1 : (long) periods + releaseLeft;
    fired = false;
  }

  @Override
  protected double at(int sample) {
    boolean released = instance.isReleasing() && --releaseLeft == 0;
    boolean fires = !fired && (--periodsLeft == 0 || released);
    fired |= fires;
    return fires ? 1 : 0;
  }
}
