package org.notchwork.opcode.oscillator;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/** oscil1 and oscil1i: once through a table after a delay, then its guard point. */
final class OneShot extends AnyRate {
  private final Tables tables;
  private final Control[] inputs;
  private final boolean interpolates;
  private Table table = Table.NONE;
  private int phase;
  private int step;

  /** Periods until the phase moves; negative once it has stopped. */
  private int wait;

  private OneShot(Call call, boolean interpolates) {
    super(call);
    this.interpolates = interpolates;
    tables = call.reads(Tables.KEY);
    inputs = call.controls(0);
  }

  static Form form(boolean interpolates) {
    return Form.of(
        "kOut <- iDelay, kAmplitude, iDuration, iTable=-1",
        call -> new OneShot(call, interpolates));
  }

  @Override
  protected void start() {
    table = tables.findPowerOfTwo(inputs[3].get());
    double duration = inputs[2].get();
    phase = duration <= 0 ? Table.PHASE_MASK : 0;
    wait = Numbers.truncate(inputs[0].get() * rate());
    step = Numbers.truncate(Table.PHASE_SPAN / rate() / duration);
    step = step == 0 ? 1 : step;
  }

  @Override
  protected double at(int sample) {
    double value =
        interpolates && phase < Table.PHASE_SPAN
            ? table.ready().linear(phase)
            : table.ready().at(phase);
    if (wait > 0) {
      wait--;
    } else if (wait == 0) {
      phase += step;
      wait = phase >= Table.PHASE_SPAN || phase < 0 ? -1 : 0;
      phase = Math.max(0, Math.min(Table.PHASE_SPAN, phase));
    }
    return value * inputs[1].get();
  }
}
