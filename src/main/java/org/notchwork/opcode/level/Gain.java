package org.notchwork.opcode.level;

import java.util.Arrays;
import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * gain: scales a signal to a given RMS level.
 *
 * <p>Quirk, doubled end: a sample-accurate note's last block is cut short by twice as much.
 */
final class Gain extends Opcode {
  private final double[] out = call.audioOut("aOut");
  private final double[] in = call.audio("aIn");
  private final Control level = call.control("kRms");
  private final Control cutoff = call.control("iCutoff=10");
  private final Control skip = call.control("iSkip=0");
  private final PowerMeter meter = new PowerMeter();
  private final GainRamp ramp = new GainRamp();

  Gain(Call call) {
    super(call);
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
