package org.notchwork.opcode.level;

import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** rms: the root of a signal's smoothed square. */
final class Rms extends Opcode {
  private final Control out = call.controlOut("kOut");
  private final double[] in = call.audio("aIn");
  private final Control cutoff = call.control("iCutoff=10");
  private final Control skip = call.control("iSkip=0");
  private final PowerMeter meter = new PowerMeter();

  Rms(Call call) {
    super(call);
  }

  @Override
  public void init() {
    meter.start(cutoff.get(), instance.sampleRate(), skip.get() != 0);
  }

  @Override
  public void perform(int from, int to) {
    out.set(Math.sqrt(meter.measure(in, from, to)));
  }
}
