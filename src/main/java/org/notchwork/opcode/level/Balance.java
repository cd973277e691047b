package org.notchwork.opcode.level;

import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** balance: scales a signal to the RMS level of another. balance2 does so at every sample. */
final class Balance extends Opcode {
  private final double[] out = call.audioOut("aOut");
  private final double[] in = call.audio("aIn");
  private final double[] model = call.audio("aModel");
  private final Control cutoff = call.control("iCutoff=10");
  private final Control skip = call.control("iSkip=0");
  private final boolean everySample;
  private final PowerMeter inMeter = new PowerMeter();
  private final PowerMeter modelMeter = new PowerMeter();
  private final GainRamp ramp = new GainRamp();

  private Balance(Call call, boolean everySample) {
    super(call);
    this.everySample = everySample;
  }

  static Form form(boolean everySample) {
    return Form.of(call -> new Balance(call, everySample));
  }

  @Override
  public void init() {
    boolean keep = skip.get() != 0;
    inMeter.start(cutoff.get(), instance.sampleRate(), keep);
    modelMeter.start(cutoff.get(), instance.sampleRate(), keep);
    if (!keep) {
      ramp.clear();
    }
  }

  @Override
  public void perform(int from, int to) {
    balance(in, model, out, from, to);
  }

  private void balance(double[] source, double[] wanted, double[] target, int from, int to) {
    if (everySample) {
      for (int i = from; i < to; i++) {
        target[i] = source[i] * gain(inMeter.measure(source[i]), modelMeter.measure(wanted[i]));
      }
    } else {
      PowerMeter.measure(inMeter, source, modelMeter, wanted, from, to);
      ramp.apply(gain(inMeter.power(), modelMeter.power()), source, target, from, to);
    }
  }

  private static double gain(double power, double wanted) {
    return Math.sqrt(power == 0 ? wanted : wanted / power);
  }
}
