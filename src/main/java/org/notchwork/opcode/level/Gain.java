package org.notchwork.opcode.level;

import java.util.Arrays;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.SelfContained;
import org.notchwork.unit.value.Control;

/**
 * gain: scales a signal to a given RMS level.
 *
 * <p>Quirk, doubled end: a sample-accurate note's last block is cut short by twice as much.
 */
final class Gain extends Opcode implements SelfContained {
  private final double[] out;
  private final double[] in;
  private final Control level;
  private final Control cutoff;
  private final Control skip;
  private final PowerMeter meter = new PowerMeter();
  private final GainRamp ramp = new GainRamp();

  private Gain(Call call) {
    super(call);
    out = call.audioOut(0);
    in = call.audio(0);
    level = call.control(1);
    cutoff = call.control(2);
    skip = call.control(3);
  }

  static Form form() {
    return Form.of("aOut <- aIn, kRms, iCutoff=10, iSkip=0", Gain::new);
  }

  @Override
  public void init() {
    meter.start(cutoff.get(), instance.sampleRate(), skip.get() != 0);
    if (skip.get() == 0) {
      ramp.clear();
    }
  }

  @Override
  public void perform(int from, int to) {
    int end = Math.max(from, to - (instance.ksmps() - to));
    double power = meter.measure(in, from, end);
    ramp.apply(power > 0 ? level.get() / Math.sqrt(power) : level.get(), in, out, from, end);
    Arrays.fill(out, end, to, 0);
  }
}
