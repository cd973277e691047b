package org.notchwork.opcode.flow;

import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/** The clock of timout: after a delay, it asks for the jump for some duration. */
final class Timeout extends AnyRate {
  private final Control delay = call.control("iDelay");
  private final Control duration = call.control("iDuration");
  private int periodsToWait;
  private int periodsToJump;

  Timeout(Call call) {
    super(call, "kJump");
  }

  @Override
  protected void start() {
    periodsToWait = Numbers.truncate(delay.get() * instance.controlRate() + 0.5);
    periodsToJump = Numbers.truncate(duration.get() * instance.controlRate() + 0.5);
    if (periodsToWait < 0 || periodsToJump < 0) {
      throw new Fault("a time is negative, or too long to count");
    }
  }

  @Override
  protected double at(int step) {
    boolean jumps = periodsToWait == 0 && periodsToJump > 0;
    periodsToWait -= periodsToWait > 0 ? 1 : 0;
    periodsToJump -= jumps ? 1 : 0;
    return jumps ? 1 : 0;
  }
}
