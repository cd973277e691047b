package org.notchwork.opcode.level;

import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.SelfContained;
import org.notchwork.unit.Strip;
import org.notchwork.unit.value.Control;

/** balance: scales a signal to the RMS level of another. balance2 does so at every sample. */
final class Balance extends Opcode implements SelfContained {
  private final double[] out;
  private final double[] in;
  private final double[] model;
  private final Control cutoff;
  private final Control skip;
  private final boolean everySample;
  private final PowerMeter inMeter = new PowerMeter();
  private final PowerMeter modelMeter = new PowerMeter();
  private final GainRamp ramp = new GainRamp();

  private Balance(Call call, boolean everySample) {
    super(call);
    this.everySample = everySample;
    out = call.audioOut(0);
    in = call.audio(0);
    model = call.audio(1);
    cutoff = call.control(2);
    skip = call.control(3);
  }

  static Form form(boolean everySample) {
    return Form.of(
        "aOut <- aIn, aModel, iCutoff=10, iSkip=0", call -> new Balance(call, everySample));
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

  @Override
  public void performStrip(Strip strip) {
    double[] source = strip.input(0);
    double[] wanted = strip.input(1);
    double[] target = strip.output(0);
    for (int period = 0; period < strip.periods(); period++) {
      int start = strip.enter(period);
      balance(source, wanted, target, start, start + strip.ksmps());
    }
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
