package org.notchwork.opcode.oscillator;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** oscil1 and oscil1i: once through a table after a delay, then its guard point. */
final class OneShot extends AnyRate {
  private final Control delay = call.control("iDelay");
  private final Signal amplitude = call.signal("kAmplitude");
  private final Control seconds = call.control("iDuration");
  private final Control number = call.control("iTable=-1");
  private final Tables tables = call.reads(Tables.KEY);
  private final boolean interpolates;
  private Table table = Table.NONE;
  private int phase;
  private int step;

  /** Periods until the phase moves; negative once it has stopped. */
  private int wait;

  OneShot(Call call, boolean interpolates) {
    super(call);
    this.interpolates = interpolates;
  }

  @Override
  protected void start() {
    table = tables.findPowerOfTwo(number.get());
    double duration = seconds.get();
    phase = duration <= 0 ? Table.PHASE_MASK : 0;
    wait = Numbers.truncate(delay.get() * rate());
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
    return value * amplitude.at(sample);
  }
}
