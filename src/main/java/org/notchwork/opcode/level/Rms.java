package org.notchwork.opcode.level;

import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.SelfContained;
import org.notchwork.unit.value.Control;

/** rms: the root of a signal's smoothed square. */
final class Rms extends Opcode implements SelfContained {
  private final Control out;
  private final double[] in;
  private final Control cutoff;
  private final Control skip;
  private final PowerMeter meter = new PowerMeter();

  private Rms(Call call) {
    super(call);
    out = call.controlOut(0);
    in = call.audio(0);
    cutoff = call.control(1);
    skip = call.control(2);
  }

  static Form form() {
    return Form.of("kOut <- aIn, iCutoff=10, iSkip=0", Rms::new);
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
